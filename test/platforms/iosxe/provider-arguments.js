// The arguments of five resources of CiscoDevNet/iosxe 1.0.0, by type. A flag is a bool that the
// provider reads as false when the device lacks it. It reads any other absent argument as null.
export const ARGUMENTS = {
  iosxe_interface_ethernet: {
    string: `
      authentication_host_mode authentication_port_control bfd_local_address bfd_template
      channel_group_mode description device dot1x_pae ip_access_group_in ip_access_group_out
      ip_dhcp_relay_source_interface ip_router_isis ip_verify_unicast_source_reachable_via
      ipv4_address ipv4_address_mask ipv6_dhcp_client_pd media_type name service_policy_input
      service_policy_output spanning_tree_guard spanning_tree_link_type trust_device type
      unnumbered vrf_forwarding zone_member_security`,
    number: `
      arp_timeout authentication_event_fail_action_authorize_vlan
      authentication_event_no_response_action_authorize_vlan
      authentication_event_server_dead_action_authorize_vlan
      authentication_event_server_dead_action_reinitialize_vlan
      authentication_timer_reauthenticate bandwidth bfd_interval bfd_interval_min_rx
      bfd_interval_multiplier carrier_delay_msec channel_group_number dot1x_max_reauth_req
      dot1x_max_req dot1x_timeout_auth_period dot1x_timeout_held_period dot1x_timeout_quiet_period
      dot1x_timeout_ratelimit_period dot1x_timeout_server_timeout dot1x_timeout_start_period
      dot1x_timeout_supp_timeout dot1x_timeout_tx_period encapsulation_dot1q_vlan_id
      ip_arp_inspection_limit_rate ip_igmp_version ipv6_mtu load_interval mtu`,
    bool: `
      bfd_echo bfd_enable cdp_enable cdp_tlv_app cdp_tlv_location cdp_tlv_server_location
      ip_proxy_arp ip_redirects ip_unreachables logging_event_link_status_enable negotiation_auto
      snmp_trap_link_status switchport`,
    flag: `
      authentication_event_fail_action_next_method
      authentication_event_linksec_fail_action_next_method
      authentication_event_server_alive_action_reinitialize
      authentication_event_server_dead_action_authorize
      authentication_event_server_dead_action_authorize_voice authentication_order_dot1x
      authentication_order_dot1x_mab authentication_order_dot1x_webauth authentication_order_mab
      authentication_order_mab_dot1x authentication_order_mab_webauth authentication_order_webauth
      authentication_periodic authentication_priority_dot1x authentication_priority_dot1x_mab
      authentication_priority_dot1x_webauth authentication_priority_mab
      authentication_priority_mab_dot1x authentication_priority_mab_webauth
      authentication_priority_webauth authentication_timer_reauthenticate_server auto_qos_classify
      auto_qos_classify_police auto_qos_trust auto_qos_trust_cos auto_qos_trust_dscp
      auto_qos_video_cts auto_qos_video_ip_camera auto_qos_video_media_player
      auto_qos_voip_cisco_phone auto_qos_voip_cisco_softphone auto_qos_voip_trust
      bpduguard_disable bpduguard_enable device_tracking ip_access_group_in_enable
      ip_access_group_out_enable ip_arp_inspection_trust ip_dhcp_relay_information_option_vpn_id
      ip_dhcp_snooping_trust ip_nat_inside ip_nat_outside ip_nbar_protocol_discovery
      ip_verify_unicast_source_allow_default ip_verify_unicast_source_allow_self_ping
      ipv4_address_dhcp ipv6_address_autoconfig_default ipv6_address_dhcp
      ipv6_dhcp_client_pd_rapid_commit ipv6_dhcp_relay_option_vpn ipv6_dhcp_relay_trust
      ipv6_enable ipv6_nd_ra_suppress_all mab mab_eap shutdown spanning_tree_portfast
      spanning_tree_portfast_disable spanning_tree_portfast_edge spanning_tree_portfast_trunk
      speed_100 speed_1000 speed_10000 speed_100000 speed_2500 speed_25000 speed_40000 speed_5000
      speed_nonegotiate`,
    list: `
      device_tracking_attached_policies evpn_ethernet_segments helper_addresses hold_queues
      ip_flow_monitors ipv6_addresses ipv6_dhcp_relay_destinations ipv6_dhcp_servers
      ipv6_flow_monitors ipv6_link_local_addresses service_instances source_template`,
  },
  iosxe_interface_port_channel: {
    string: `
      bfd_local_address bfd_template delete_mode description device ip_access_group_in
      ip_access_group_out ip_dhcp_relay_source_interface ip_router_isis
      ip_verify_unicast_source_reachable_via ipv4_address ipv4_address_mask ipv6_dhcp_client_pd
      spanning_tree_guard spanning_tree_link_type trust_device vrf_forwarding zone_member_security`,
    number: `
      arp_timeout bfd_interval bfd_interval_min_rx bfd_interval_multiplier
      ip_arp_inspection_limit_rate ip_igmp_version ipv6_mtu load_interval mtu name`,
    bool: `
      bfd_echo bfd_enable ip_proxy_arp ip_redirects ip_unreachables
      logging_event_link_status_enable negotiation_auto snmp_trap_link_status switchport`,
    flag: `
      auto_qos_classify auto_qos_classify_police auto_qos_trust auto_qos_trust_cos
      auto_qos_trust_dscp auto_qos_video_cts auto_qos_video_ip_camera auto_qos_video_media_player
      auto_qos_voip_cisco_phone auto_qos_voip_cisco_softphone auto_qos_voip_trust
      bpduguard_disable bpduguard_enable device_tracking ip_access_group_in_enable
      ip_access_group_out_enable ip_arp_inspection_trust ip_dhcp_snooping_trust ip_nat_inside
      ip_nat_outside ip_verify_unicast_source_allow_default
      ip_verify_unicast_source_allow_self_ping ipv4_address_dhcp ipv6_address_autoconfig_default
      ipv6_address_dhcp ipv6_dhcp_client_pd_rapid_commit ipv6_dhcp_relay_option_vpn
      ipv6_dhcp_relay_trust ipv6_enable ipv6_nd_ra_suppress_all shutdown spanning_tree_portfast
      spanning_tree_portfast_disable spanning_tree_portfast_edge spanning_tree_portfast_trunk`,
    list: `
      device_tracking_attached_policies evpn_ethernet_segments evpn_ethernet_segments_legacy
      helper_addresses ip_flow_monitors ipv6_addresses ipv6_dhcp_relay_destinations
      ipv6_dhcp_servers ipv6_flow_monitors ipv6_link_local_addresses`,
  },
  iosxe_interface_vlan: {
    string: `
      bfd_local_address bfd_template delete_mode description device ip_access_group_in
      ip_access_group_out ip_dhcp_relay_source_interface ip_router_isis
      ip_verify_unicast_source_reachable_via ipv4_address ipv4_address_mask ipv6_dhcp_client_pd
      mac_address unnumbered vrf_forwarding zone_member_security`,
    number: `
      bfd_interval bfd_interval_min_rx bfd_interval_multiplier ip_igmp_version ip_mtu ipv6_mtu
      load_interval name`,
    bool: `
      autostate bfd_echo bfd_enable ip_proxy_arp ip_redirects ip_unreachables`,
    flag: `
      ip_access_group_in_enable ip_access_group_out_enable ip_dhcp_relay_information_option_vpn_id
      ip_local_proxy_arp ip_nat_inside ip_nat_outside ip_verify_unicast_source_allow_default
      ip_verify_unicast_source_allow_self_ping ipv4_address_dhcp ipv6_address_autoconfig_default
      ipv6_address_dhcp ipv6_dhcp_client_pd_rapid_commit ipv6_dhcp_relay_option_vpn
      ipv6_dhcp_relay_trust ipv6_enable ipv6_nd_ra_suppress_all shutdown`,
    list: `
      helper_addresses ipv6_addresses ipv6_dhcp_relay_destinations ipv6_dhcp_servers
      ipv6_link_local_addresses`,
  },
  iosxe_interface_switchport: {
    string: `
      access_vlan delete_mode device name trunk_allowed_vlans trunk_allowed_vlans_except
      trunk_allowed_vlans_legacy trunk_allowed_vlans_remove type voice_vlan`,
    number: `
      trunk_native_vlan`,
    bool: `
      trunk_allowed_vlans_all trunk_native_vlan_tag`,
    flag: `
      host mode_access mode_dot1q_tunnel mode_private_vlan_host mode_private_vlan_promiscuous
      mode_private_vlan_trunk mode_trunk nonegotiate trunk_allowed_vlans_none
      trunk_allowed_vlans_none_legacy`,
    list: `
      trunk_allowed_vlans_add`,
  },
  iosxe_vlan: {
    string: `
      device name private_vlan_association`,
    number: `
      vlan_id`,
    flag: `
      private_vlan_community private_vlan_isolated private_vlan_primary remote_span shutdown`,
  },
};
