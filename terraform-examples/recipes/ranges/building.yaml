tf-unfold: 2

vlan_names: { cameras: 30 }

data:
  wall_outlets:
    A01-A08: { room: office, powered: false }
    A07-A08: { powered: true } # on top of the wider range
    B[1-2]-[1-2]: { room: lab, powered: true }

  firewall_zones:
    inside: { links: "lan1-lan3,!lan2", vlans: [10, 20-22] }
    guard: { links: dmz1, vlans: cameras }

tables:
  # unfold expands the selector keys of any map.
  outlets:
    each: outlet in unfold(wall_outlets)

  # ports and vlans turn a range into a list.
  subinterfaces:
    each:
      - name, zone in firewall_zones
      - link in ports(zone.links)
      - vlan in vlans(zone.vlans)
    key: ${link}.${vlan}
    value:
      zone: ${name}
      link: ${link}
      vlan: ${vlan}
