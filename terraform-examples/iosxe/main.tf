# A Cisco IOS-XE switch. THIS HAS NOT BEEN RUN AGAINST A DEVICE, nor with the provider. The
# arguments follow the docs of its version 1.0, and are tested with terraform_data in place of the
# resource. The VLANs and the port channel must exist already.

module "switchports" {
  source = "../modules/table"

  file   = "${path.module}/switch.yaml"
  table  = "switchports"
  strict = true
}

# The provider refuses a trunk_allowed_vlans of more than 224 characters. Keep VLAN ids in runs.
resource "iosxe_interface_switchport" "switchport" {
  for_each = local.switchports

  type                     = each.value.type
  name                     = each.value.name
  mode_access              = each.value.mode_access
  access_vlan              = each.value.access_vlan
  mode_trunk               = each.value.mode_trunk
  trunk_native_vlan        = each.value.trunk_native_vlan
  trunk_allowed_vlans      = each.value.trunk_allowed_vlans
  trunk_allowed_vlans_none = each.value.trunk_allowed_vlans_none
}
