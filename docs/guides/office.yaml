# The switch that panel.svg shows. To draw it again:
#   node dist/tf-unfold.cjs show docs/guides/office.yaml --format svg > docs/guides/panel.svg
tf-unfold: 2
vlans:
  10: { name: office }
  20: { name: phones }
  30: { name: cameras }
  40: { name: guests }
  99: { name: mgmt }

physical_ports: ether1-ether28,sfp-sfpplus1-sfp-sfpplus2
unused_ports: { enabled: false }
ethernet_interfaces:
  ether12: { enabled: false }
bond_interfaces:
  bond1: { members: sfp-sfpplus1-sfp-sfpplus2, description: uplink }

bridge_members_defaults: { mode: access }
bridge_interfaces:
  br1:
    members:
      ether1-ether12: { access: { vlan_id: office } }
      ether13-ether16: { access: { vlan_id: office, voice_vlan_id: phones } }
      ether17-ether20: { access: { vlan_id: cameras } }
      ether21-ether24:
        mode: trunk
        trunk: { native_vlan_id: mgmt, vlans: [office, guests] }
      bond1:
        mode: trunk
        trunk: { vlans: declared }
