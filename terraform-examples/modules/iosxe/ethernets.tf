resource "iosxe_interface_ethernet" "this" {
  for_each = local.ethernets

  type                           = each.value.type
  name                           = each.value.name
  description                    = each.value.description
  shutdown                       = each.value.shutdown
  mtu                            = each.value.mtu
  channel_group_number           = each.value.channel_group_number
  channel_group_mode             = each.value.channel_group_mode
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
  speed_100                      = each.value.speed_100
  speed_1000                     = each.value.speed_1000
  speed_2500                     = each.value.speed_2500
  speed_5000                     = each.value.speed_5000
  speed_10000                    = each.value.speed_10000
  speed_25000                    = each.value.speed_25000
  speed_40000                    = each.value.speed_40000
  speed_100000                   = each.value.speed_100000
  speed_nonegotiate              = each.value.speed_nonegotiate
  service_policy_input           = each.value.service_policy_input
  service_policy_output          = each.value.service_policy_output

  # A port has its VLANs before it comes up or joins a port-channel.
  depends_on = [iosxe_interface_switchport.this]

  lifecycle {
    ignore_changes = [
      arp_timeout, authentication_event_fail_action_authorize_vlan,
      authentication_event_fail_action_next_method,
      authentication_event_linksec_fail_action_next_method,
      authentication_event_no_response_action_authorize_vlan,
      authentication_event_server_alive_action_reinitialize,
      authentication_event_server_dead_action_authorize,
      authentication_event_server_dead_action_authorize_vlan,
      authentication_event_server_dead_action_authorize_voice,
      authentication_event_server_dead_action_reinitialize_vlan, authentication_host_mode,
      authentication_order_dot1x, authentication_order_dot1x_mab,
      authentication_order_dot1x_webauth, authentication_order_mab, authentication_order_mab_dot1x,
      authentication_order_mab_webauth, authentication_order_webauth, authentication_periodic,
      authentication_port_control, authentication_priority_dot1x, authentication_priority_dot1x_mab,
      authentication_priority_dot1x_webauth, authentication_priority_mab,
      authentication_priority_mab_dot1x, authentication_priority_mab_webauth,
      authentication_priority_webauth, authentication_timer_reauthenticate,
      authentication_timer_reauthenticate_server, auto_qos_classify, auto_qos_classify_police,
      auto_qos_trust, auto_qos_trust_cos, auto_qos_trust_dscp, auto_qos_video_cts,
      auto_qos_video_ip_camera, auto_qos_video_media_player, auto_qos_voip_cisco_phone,
      auto_qos_voip_cisco_softphone, auto_qos_voip_trust, bandwidth, bfd_echo, bfd_enable,
      bfd_interval, bfd_interval_min_rx, bfd_interval_multiplier, bfd_local_address, bfd_template,
      carrier_delay_msec, cdp_enable, cdp_tlv_app, cdp_tlv_location, cdp_tlv_server_location,
      device_tracking, device_tracking_attached_policies, dot1x_max_reauth_req, dot1x_max_req,
      dot1x_pae, dot1x_timeout_auth_period, dot1x_timeout_held_period, dot1x_timeout_quiet_period,
      dot1x_timeout_ratelimit_period, dot1x_timeout_server_timeout, dot1x_timeout_start_period,
      dot1x_timeout_supp_timeout, dot1x_timeout_tx_period, encapsulation_dot1q_vlan_id,
      evpn_ethernet_segments, helper_addresses, hold_queues, ip_access_group_in,
      ip_access_group_in_enable, ip_access_group_out, ip_access_group_out_enable,
      ip_arp_inspection_limit_rate, ip_dhcp_relay_information_option_vpn_id,
      ip_dhcp_relay_source_interface, ip_flow_monitors, ip_igmp_version, ip_nat_inside,
      ip_nat_outside, ip_nbar_protocol_discovery, ip_proxy_arp, ip_redirects, ip_router_isis,
      ip_unreachables, ip_verify_unicast_source_allow_default,
      ip_verify_unicast_source_allow_self_ping, ip_verify_unicast_source_reachable_via,
      ipv4_address, ipv4_address_dhcp, ipv4_address_mask, ipv6_address_autoconfig_default,
      ipv6_address_dhcp, ipv6_addresses, ipv6_dhcp_client_pd, ipv6_dhcp_client_pd_rapid_commit,
      ipv6_dhcp_relay_destinations, ipv6_dhcp_relay_option_vpn, ipv6_dhcp_relay_trust,
      ipv6_dhcp_servers, ipv6_enable, ipv6_flow_monitors, ipv6_link_local_addresses, ipv6_mtu,
      ipv6_nd_ra_suppress_all, logging_event_link_status_enable, mab, mab_eap, media_type,
      negotiation_auto, service_instances, snmp_trap_link_status, source_template, switchport,
      trust_device, unnumbered, vrf_forwarding, zone_member_security,
    ]
  }
}
