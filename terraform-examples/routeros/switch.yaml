vlan_names:
  office: 10
  cameras: 20
  management: 99
  guests: 200-203

ethernet_interfaces:
  ether1-ether8: { poe_out: "off" }
  ether5-ether8: { poe_out: auto-on, comment: camera }
  ether4: { enabled: false }
  sfp-sfpplus1-sfp-sfpplus2: { mtu: 9000, l2mtu: 9092, comment: uplink }

bridge_interfaces:
  bridge1:
    members:
      ether1-ether4:
        portMode: edge
        mode: access
        access: { vlan_id: office }
      ether5-ether8:
        portMode: edge
        mode: access
        access: { vlan_id: cameras }
      sfp-sfpplus1-sfp-sfpplus2:
        mode: trunk
        trunk: { vlans: [office, cameras, management, guests] }
      sfp-sfpplus2:
        trunk: { native_vlan_id: management }
      # The CPU port. Without it, the switch itself cannot be reached on the management VLAN.
      bridge1:
        mode: trunk
        trunk: { vlans: management }
