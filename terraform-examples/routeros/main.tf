# A MikroTik switch. THIS HAS NOT BEEN RUN AGAINST A DEVICE, nor with the provider. The arguments
# follow the docs of its version 1.99, and are tested with terraform_data in place of each resource.
#
# VLAN filtering starts as soon as the bridge exists. Apply over a port that is not in the bridge,
# or you may lock yourself out.

module "ports" {
  source = "../modules/ports"

  file   = "${path.module}/switch.yaml"
  tables = ["ethernet_interfaces", "bridge_interfaces", "bridge_ports", "bridge_vlans"]
  strict = true
}

resource "routeros_interface_ethernet" "ethernet" {
  for_each = local.ethernets

  factory_name = each.key
  name         = each.key
  mtu          = each.value.mtu
  l2mtu        = each.value.l2mtu
  comment      = each.value.comment
  poe_out      = each.value.poe_out
  disabled     = each.value.disabled
}

resource "routeros_interface_bridge" "bridge" {
  for_each = local.bridges

  name           = each.key
  vlan_filtering = true
  mtu            = each.value.mtu
  pvid           = each.value.pvid
  disabled       = each.value.disabled
}

resource "routeros_interface_bridge_port" "bridge_port" {
  for_each = local.bridge_ports

  bridge            = each.value.bridge
  interface         = each.value.interface
  pvid              = each.value.pvid
  edge              = each.value.edge
  frame_types       = each.value.frame_types
  ingress_filtering = true
  disabled          = each.value.disabled

  depends_on = [routeros_interface_bridge.bridge, routeros_interface_ethernet.ethernet]
}

resource "routeros_interface_bridge_vlan" "bridge_vlan" {
  for_each = local.bridge_vlans

  bridge   = each.value.bridge
  vlan_ids = each.value.vlan_ids
  tagged   = each.value.tagged
  untagged = each.value.untagged

  depends_on = [routeros_interface_bridge_port.bridge_port]
}
