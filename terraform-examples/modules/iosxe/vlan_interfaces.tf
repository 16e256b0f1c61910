resource "iosxe_interface_vlan" "this" {
  for_each = local.vlan_interfaces

  name              = each.value.name
  description       = each.value.description
  shutdown          = each.value.shutdown
  ip_mtu            = each.value.ip_mtu
  ipv4_address      = each.value.ipv4_address
  ipv4_address_mask = each.value.ipv4_address_mask
  ipv4_address_dhcp = each.value.ipv4_address_dhcp
  vrf_forwarding    = each.value.vrf_forwarding

  # The ports carry a VLAN before the switch takes an address in it.
  depends_on = [iosxe_interface_ethernet.this]

  lifecycle {
    ignore_changes = [
      autostate, bfd_echo, bfd_enable, bfd_interval, bfd_interval_min_rx, bfd_interval_multiplier,
      bfd_local_address, bfd_template, helper_addresses, ip_access_group_in,
      ip_access_group_in_enable, ip_access_group_out, ip_access_group_out_enable,
      ip_dhcp_relay_information_option_vpn_id, ip_dhcp_relay_source_interface, ip_igmp_version,
      ip_local_proxy_arp, ip_nat_inside, ip_nat_outside, ip_proxy_arp, ip_redirects, ip_router_isis,
      ip_unreachables, ip_verify_unicast_source_allow_default,
      ip_verify_unicast_source_allow_self_ping, ip_verify_unicast_source_reachable_via,
      ipv6_address_autoconfig_default, ipv6_address_dhcp, ipv6_addresses, ipv6_dhcp_client_pd,
      ipv6_dhcp_client_pd_rapid_commit, ipv6_dhcp_relay_destinations, ipv6_dhcp_relay_option_vpn,
      ipv6_dhcp_relay_trust, ipv6_dhcp_servers, ipv6_enable, ipv6_link_local_addresses, ipv6_mtu,
      ipv6_nd_ra_suppress_all, load_interval, mac_address, unnumbered, zone_member_security,
    ]
  }
}
