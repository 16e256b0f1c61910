# A rack of four switches, each with a bond of two links to the core.
tf-unfold: 2
vlans:
  10: { name: mgmt }
  20: { name: staff }
  30: { name: phones }
  1024-2047: { name: "tenant-${vlan.id}" }
port_profiles:
  desk: { portMode: edge, mode: access, access: { vlan_id: staff, voice_vlan_id: phones } }
  uplink: { mode: trunk, trunk: { vlans: declared } }

devices:
  tor[1-4]:
    physical_ports: ether1-ether24,sfp-sfpplus1-sfp-sfpplus2
    unused_ports: { enabled: false }
    bond_interfaces:
      bond1: { members: sfp-sfpplus1-sfp-sfpplus2, lacp: active }
    bridge_interfaces:
      br1:
        members:
          ether1-ether16: { profile: desk, description: "${device.name} desk ${port.number}" }
          bond1: { profile: uplink }
    vlan_interfaces:
      mgmt: { vlan_id: mgmt, address: "10.0.10.${10 + device.number}/24", management: true }
  core:
    bond_interfaces:
      bond[1-4]: { members: "sfp${2 * port.number - 1}-sfp${2 * port.number}", lacp: active }
    bridge_interfaces:
      br1: { members: { "bond[1-4]": { profile: uplink } } }

links:
  - a: { device: "tor[1-4]", ports: sfp-sfpplus1-sfp-sfpplus2 }
    b: { device: core, ports: sfp1-sfp8 }
