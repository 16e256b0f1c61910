output "interface_names" {
  description = "The name on the device of each port, bond, bridge and VLAN interface, by its name in the spec. A resource that reads it waits for them."
  value = merge(
    { for key, port in routeros_interface_ethernet.this : key => port.name },
    { for key, bond in routeros_interface_bonding.this : key => bond.name },
    { for key, bridge in routeros_interface_bridge.this : key => bridge.name },
    { for key, vlan in routeros_interface_vlan.this : key => vlan.name },
  )
}
