tf-unfold: 2
ethernet_interfaces:
  ether1-ether6: { mtu: 1500 }
bridge_interfaces:
  br1:
    members:
      ether1-ether4:
        mode: access
        access: { vlan_id: 10 }
      ether5-ether6:
        mode: trunk
        trunk: { vlans: [10, 20-22] }
