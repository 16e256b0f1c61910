tf-unfold: 2
vlans:
  10: { name: staff }
  20: { name: phones }
port_profiles:
  desk: { portMode: edge, mode: access, access: { vlan_id: staff, voice_vlan_id: phones } }
bridge_interfaces:
  br1:
    members:
      ether1-ether6: { profile: desk }
      sfp1: { mode: trunk, trunk: { vlans: declared } }
