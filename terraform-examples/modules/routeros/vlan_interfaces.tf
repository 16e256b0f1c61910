resource "routeros_interface_vlan" "this" {
  for_each = jsondecode(module.query.json["routeros_interface_vlan"])

  name      = each.value.name
  interface = each.value.interface
  vlan_id   = each.value.vlan_id
  comment   = each.value.comment
  disabled  = each.value.disabled
  mtu       = each.value.mtu

  arp             = each.value.arp
  loop_protect    = each.value.loop_protect
  use_service_tag = each.value.use_service_tag

  depends_on = [routeros_interface_bridge.this]

  lifecycle {
    # The device reports this, and the provider would plan to clear it.
    ignore_changes = [hw_offloaded]
  }
}

resource "routeros_ip_address" "this" {
  for_each = jsondecode(module.query.json["routeros_ip_address"])

  address   = each.value.address
  interface = each.value.interface
  network   = each.value.network

  depends_on = [routeros_interface_vlan.this]

  lifecycle {
    # A spec has no comment for an address, and the provider would clear the device's.
    ignore_changes = [comment]
  }
}
