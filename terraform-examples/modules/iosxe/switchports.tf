resource "iosxe_interface_switchport" "this" {
  for_each = local.switchports

  type                     = each.value.type
  name                     = each.value.name
  mode_access              = each.value.mode_access
  mode_trunk               = each.value.mode_trunk
  nonegotiate              = each.value.nonegotiate
  access_vlan              = each.value.access_vlan
  voice_vlan               = each.value.voice_vlan
  trunk_native_vlan        = each.value.trunk_native_vlan
  trunk_allowed_vlans      = each.value.trunk_allowed_vlans
  trunk_allowed_vlans_add  = each.value.trunk_allowed_vlans_add
  trunk_allowed_vlans_all  = each.value.trunk_allowed_vlans_all
  trunk_allowed_vlans_none = each.value.trunk_allowed_vlans_none

  # A VLAN and a port-channel must exist before they are used.
  depends_on = [module.vlans, iosxe_interface_port_channel.this]

  lifecycle {
    ignore_changes = [
      host, mode_dot1q_tunnel, mode_private_vlan_host, mode_private_vlan_promiscuous,
      mode_private_vlan_trunk, trunk_allowed_vlans_except, trunk_allowed_vlans_legacy,
      trunk_allowed_vlans_none_legacy, trunk_allowed_vlans_remove, trunk_native_vlan_tag,
    ]
  }
}
