tf-unfold: 2
platform: routeros

vlans:
  10: { name: office }
  20: { name: cameras }
  30: { name: phones }
  99: { name: management }

port_profiles:
  desk: { portMode: edge, mode: access, access: { vlan_id: office, voice_vlan_id: phones } }
  camera: { portMode: edge, mode: access, access: { vlan_id: cameras } }

ethernet_interfaces:
  ether1-ether8: { extra: { poe_out: auto-on } }
  ether4: { enabled: false }
  ether5-ether8: { description: "camera ${port.number - 4}" }
  sfp-sfpplus1-sfp-sfpplus2: { name: "uplink${port.number}", mtu: 9000, extra: { l2mtu: 9092 } }

bond_interfaces:
  bond1: { members: sfp-sfpplus1-sfp-sfpplus2, mtu: 9000, extra: { lacp_rate: 1sec } }

bridge_interfaces:
  bridge1:
    members:
      ether1-ether4: { profile: desk }
      ether5-ether8: { profile: camera }
      bond1: { mode: trunk, trunk: { vlans: declared } }

vlan_interfaces:
  mgmt: { vlan_id: management, address: 10.0.99.2/24, management: true }
