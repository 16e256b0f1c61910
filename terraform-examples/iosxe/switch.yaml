vlan_names:
  office: 10
  voice: 11
  management: 99
  servers: 100-120

# IOS-XE has no named bridge, so any name will do. Spell interface types as the provider does:
# GigabitEthernet, TenGigabitEthernet, TwentyFiveGigE, HundredGigE, Port-channel.
bridge_interfaces:
  switch:
    members:
      GigabitEthernet1/0/1-8:
        mode: access
        access: { vlan_id: office }
      TenGigabitEthernet1/1/1-2:
        mode: trunk
        trunk: { native_vlan_id: management, vlans: [office, voice, servers] }
      Port-channel1:
        mode: trunk
        trunk: { vlans: none }

tables:
  switchports:
    each: port in table.bridge_ports
    key: ${port.interface}
    set:
      # As the device writes it back, or every plan would show a change: with the native VLAN, and
      # with only runs of three or more folded.
      allowed_vlans: ${compress(vlans(compact([port.tagged_vlans, port.pvid])), 3)}
