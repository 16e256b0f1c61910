# A port is neither made nor removed: creating one takes it over, and destroying it forgets it.
resource "routeros_interface_ethernet" "this" {
  for_each = jsondecode(module.query.json["routeros_interface_ethernet"])

  factory_name = each.value.factory_name
  name         = each.value.name
  comment      = each.value.comment
  disabled     = each.value.disabled
  mtu          = each.value.mtu

  l2mtu                 = each.value.l2mtu
  advertise             = each.value.advertise
  arp                   = each.value.arp
  auto_negotiation      = each.value.auto_negotiation
  bandwidth             = each.value.bandwidth
  combo_mode            = each.value.combo_mode
  disable_running_check = each.value.disable_running_check
  fec_mode              = each.value.fec_mode
  full_duplex           = each.value.full_duplex
  loop_protect          = each.value.loop_protect
  mac_address           = each.value.mac_address
  poe_out               = each.value.poe_out
  poe_priority          = each.value.poe_priority
  poe_voltage           = each.value.poe_voltage
  rx_flow_control       = each.value.rx_flow_control
  speed                 = each.value.speed
  tx_flow_control       = each.value.tx_flow_control

  lifecycle {
    # An import does not read factory_name, which is the key and so never changes.
    # The provider would clear the other one, which a spec cannot set.
    ignore_changes = [factory_name, power_cycle_ping_address]
  }
}
