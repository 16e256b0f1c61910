tf-unfold: 2
ethernet_interfaces:
  ether1-ether16: { mtu: 9216 }
  ether7: { description: storage }          # on top of the range
  sfp-sfpplus1-sfp-sfpplus2: { mtu: 9216 }
bridge_interfaces:
  br1:
    enabled: true
    mtu: 9216
    members:
      ether1-ether12:
        portMode: edge
        mode: access
        access: { vlan_id: 100 }
      ether13-ether16,sfp-sfpplus1-sfp-sfpplus2:
        mode: trunk
        trunk: { native_vlan_id: 100, vlans: [42, 1024-2047] }
