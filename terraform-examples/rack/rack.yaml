# A rack switch: 16 downlinks and 2 uplinks, each with 2,048 VLANs. That is 36,864 memberships.
tf-unfold: 2
vlan_names:
  tenants: 1024-3071

ethernet_interfaces_defaults:
  mtu: 9216
ethernet_interfaces:
  ether1-ether16: { description: downlink }
  sfp-sfpplus1-sfp-sfpplus2: { description: uplink }

bridge_members_defaults:
  mode: trunk
  trunk: { vlans: tenants }
bridge_interfaces:
  br1:
    mtu: 9216
    members:
      ether1-ether16: { portMode: edge }
      sfp-sfpplus1-sfp-sfpplus2: { portMode: network }
