output "interface_names" {
  description = "The name on the device of each port, bond and VLAN interface, by its name in the spec. A resource that reads it waits for them."
  value = merge(
    { for key, port in iosxe_interface_ethernet.this : key => "${port.type}${port.name}" },
    { for key, bond in iosxe_interface_port_channel.this : key => "Port-channel${bond.name}" },
    { for key, vlan in iosxe_interface_vlan.this : key => "Vlan${vlan.name}" },
  )
}
