resource "iosxe_interface_port_channel" "this" {
  for_each = local.port_channels

  name                           = each.value.name
  description                    = each.value.description
  shutdown                       = each.value.shutdown
  mtu                            = each.value.mtu
  spanning_tree_portfast         = each.value.spanning_tree_portfast
  spanning_tree_portfast_trunk   = each.value.spanning_tree_portfast_trunk
  spanning_tree_portfast_edge    = each.value.spanning_tree_portfast_edge
  spanning_tree_portfast_disable = each.value.spanning_tree_portfast_disable
  bpduguard_enable               = each.value.bpduguard_enable
  bpduguard_disable              = each.value.bpduguard_disable
  spanning_tree_guard            = each.value.spanning_tree_guard
  spanning_tree_link_type        = each.value.spanning_tree_link_type
  ip_dhcp_snooping_trust         = each.value.ip_dhcp_snooping_trust
  ip_arp_inspection_trust        = each.value.ip_arp_inspection_trust
  load_interval                  = each.value.load_interval

  lifecycle {
    # Its ports leave it before it is destroyed.
    create_before_destroy = true

    ignore_changes = [
      arp_timeout, auto_qos_classify, auto_qos_classify_police, auto_qos_trust, auto_qos_trust_cos,
      auto_qos_trust_dscp, auto_qos_video_cts, auto_qos_video_ip_camera,
      auto_qos_video_media_player, auto_qos_voip_cisco_phone, auto_qos_voip_cisco_softphone,
      auto_qos_voip_trust, bfd_echo, bfd_enable, bfd_interval, bfd_interval_min_rx,
      bfd_interval_multiplier, bfd_local_address, bfd_template, device_tracking,
      device_tracking_attached_policies, evpn_ethernet_segments, evpn_ethernet_segments_legacy,
      helper_addresses, ip_access_group_in, ip_access_group_in_enable, ip_access_group_out,
      ip_access_group_out_enable, ip_arp_inspection_limit_rate, ip_dhcp_relay_source_interface,
      ip_flow_monitors, ip_igmp_version, ip_nat_inside, ip_nat_outside, ip_proxy_arp, ip_redirects,
      ip_router_isis, ip_unreachables, ip_verify_unicast_source_allow_default,
      ip_verify_unicast_source_allow_self_ping, ip_verify_unicast_source_reachable_via,
      ipv4_address, ipv4_address_dhcp, ipv4_address_mask, ipv6_address_autoconfig_default,
      ipv6_address_dhcp, ipv6_addresses, ipv6_dhcp_client_pd, ipv6_dhcp_client_pd_rapid_commit,
      ipv6_dhcp_relay_destinations, ipv6_dhcp_relay_option_vpn, ipv6_dhcp_relay_trust,
      ipv6_dhcp_servers, ipv6_enable, ipv6_flow_monitors, ipv6_link_local_addresses, ipv6_mtu,
      ipv6_nd_ra_suppress_all, logging_event_link_status_enable, negotiation_auto,
      snmp_trap_link_status, switchport, trust_device, vrf_forwarding, zone_member_security,
    ]
  }
}
