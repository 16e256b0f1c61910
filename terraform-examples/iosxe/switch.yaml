tf-unfold: 2
platform: iosxe

vlans:
  10: { name: office }
  11: { name: voice }
  99: { name: management }
  100-120: { name: "servers-${vlan.id}" }

port_profiles:
  desk:
    portMode: edge
    mode: access
    access: { vlan_id: office, voice_vlan_id: voice }
    extra: { bpduguard_enable: true }

physical_ports: GigabitEthernet1/0/1-8,TenGigabitEthernet1/1/1-2
unused_ports: { enabled: false }

bond_interfaces:
  Port-channel1:
    members: TenGigabitEthernet1/1/1-2
    lacp: active

bridge_interfaces:
  bridge:
    members:
      GigabitEthernet1/0/1-6: { profile: desk, description: "desk ${port.number}" }
      Port-channel1:
        mode: trunk
        trunk: { native_vlan_id: management, vlans: declared }

vlan_interfaces:
  Vlan99: { vlan_id: management, address: 10.0.99.11/24, management: true }
