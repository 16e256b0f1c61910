# The switch that panel.svg shows. To draw it again:
#   node dist/tf-unfold.cjs show docs/office.yaml --format svg > docs/panel.svg
vlan_names: { office: 10, voice: 20, cameras: 30, guests: 40, mgmt: 99 }

ethernet_interfaces:
  ether1-ether24: { mtu: 1500 }
  ether12: { enabled: false }
  sfp-sfpplus1-sfp-sfpplus2: { mtu: 9216, comment: uplink }

bridge_members_defaults: { mode: access }
bridge_interfaces:
  br1:
    members:
      ether1-ether12: { access: { vlan_id: office } }
      ether13-ether16: { access: { vlan_id: voice } }
      ether17-ether20: { access: { vlan_id: cameras } }
      ether21-ether24:
        mode: trunk
        trunk: { native_vlan_id: mgmt, vlans: [office, guests] }
      sfp-sfpplus1-sfp-sfpplus2:
        mode: trunk
        trunk: { vlans: [office, voice, cameras, guests, mgmt] }
