resource "routeros_interface_bridge" "this" {
  for_each = jsondecode(module.query.json["routeros_interface_bridge"])

  name              = each.value.name
  comment           = each.value.comment
  disabled          = each.value.disabled
  mtu               = each.value.mtu
  vlan_filtering    = each.value.vlan_filtering
  pvid              = each.value.pvid
  frame_types       = each.value.frame_types
  ingress_filtering = each.value.ingress_filtering

  add_dhcp_option82 = each.value.add_dhcp_option82
  admin_mac         = each.value.admin_mac
  ageing_time       = each.value.ageing_time
  arp               = each.value.arp
  auto_mac          = each.value.auto_mac
  dhcp_snooping     = each.value.dhcp_snooping
  ether_type        = each.value.ether_type
  fast_forward      = each.value.fast_forward
  igmp_snooping     = each.value.igmp_snooping
  igmp_version      = each.value.igmp_version
  multicast_querier = each.value.multicast_querier
  port_cost_mode    = each.value.port_cost_mode
  priority          = each.value.priority
  protocol_mode     = each.value.protocol_mode
  region_name       = each.value.region_name
  region_revision   = each.value.region_revision

  depends_on = [routeros_interface_ethernet.this]
}

module "vlans" {
  source   = "./vlans"
  for_each = jsondecode(module.query.json["routeros_interface_bridge_vlan.shards"])

  rows = each.value

  depends_on = [routeros_interface_bridge.this, routeros_interface_bonding.this]
}

resource "routeros_interface_bridge_port" "this" {
  for_each = jsondecode(module.query.json["routeros_interface_bridge_port"])

  bridge            = each.value.bridge
  interface         = each.value.interface
  comment           = each.value.comment
  disabled          = each.value.disabled
  pvid              = each.value.pvid
  frame_types       = each.value.frame_types
  ingress_filtering = each.value.ingress_filtering
  edge              = each.value.edge

  bpdu_guard              = each.value.bpdu_guard
  broadcast_flood         = each.value.broadcast_flood
  fast_leave              = each.value.fast_leave
  horizon                 = each.value.horizon
  hw                      = each.value.hw
  internal_path_cost      = each.value.internal_path_cost
  learn                   = each.value.learn
  multicast_router        = each.value.multicast_router
  path_cost               = each.value.path_cost
  point_to_point          = each.value.point_to_point
  priority                = each.value.priority
  restricted_role         = each.value.restricted_role
  restricted_tcn          = each.value.restricted_tcn
  tag_stacking            = each.value.tag_stacking
  trusted                 = each.value.trusted
  unknown_multicast_flood = each.value.unknown_multicast_flood
  unknown_unicast_flood   = each.value.unknown_unicast_flood

  # A port joins its bridge last, when its VLANs and the switch's addresses are there. It also
  # leaves first, so that a bond can take it in the same apply.
  depends_on = [
    routeros_interface_bridge.this,
    routeros_interface_bonding.this,
    module.vlans,
    routeros_ip_address.this,
  ]
}
