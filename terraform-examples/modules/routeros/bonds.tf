resource "routeros_interface_bonding" "this" {
  for_each = jsondecode(module.query.json["routeros_interface_bonding"])

  name     = each.value.name
  slaves   = each.value.slaves
  comment  = each.value.comment
  disabled = each.value.disabled
  mtu      = each.value.mtu
  mode     = each.value.mode

  arp                  = each.value.arp
  arp_interval         = each.value.arp_interval
  arp_ip_targets       = each.value.arp_ip_targets
  down_delay           = each.value.down_delay
  forced_mac_address   = each.value.forced_mac_address
  lacp_mode            = each.value.lacp_mode
  lacp_rate            = each.value.lacp_rate
  lacp_user_key        = each.value.lacp_user_key
  link_monitoring      = each.value.link_monitoring
  mii_interval         = each.value.mii_interval
  min_links            = each.value.min_links
  mlag_id              = each.value.mlag_id
  primary              = each.value.primary
  transmit_hash_policy = each.value.transmit_hash_policy
  up_delay             = each.value.up_delay

  depends_on = [routeros_interface_ethernet.this]
}
