# A table that was not asked for is null, which for_each refuses. An empty map would plan to
# destroy every resource instead.

output "ethernet_interfaces" {
  description = "Each port, keyed as ether7: its merged settings."
  value       = jsondecode(lookup(module.query.json, "ethernet_interfaces", "null"))
}

output "bridge_interfaces" {
  description = "Each bridge, keyed as br1: its merged settings, with one entry per port in members."
  value       = jsondecode(lookup(module.query.json, "bridge_interfaces", "null"))
}

output "bridge_ports" {
  description = "Each member, keyed as br1/ether13: its settings, and bridge, interface, pvid and tagged_vlans."
  value       = jsondecode(lookup(module.query.json, "bridge_ports", "null"))
}

output "port_vlans" {
  description = "Each VLAN of each member, keyed as br1/ether13/42: bridge, interface, vlan_id and tagged."
  value       = local.port_vlans
}

output "bridge_vlans" {
  description = "Each VLAN of each bridge, keyed as br1/42: bridge, vlan_id, and the tagged and untagged ports."
  value       = jsondecode(lookup(module.query.json, "bridge_vlans", "null"))
}

output "bridge_vlan_ranges" {
  description = "Each run of VLANs with the same ports, keyed by its first id as br1/1024: bridge, vlan_ids, tagged and untagged."
  value       = jsondecode(lookup(module.query.json, "bridge_vlan_ranges", "null"))
}

output "vlans" {
  description = "Each declared VLAN, keyed as 20: vlan_id and its settings."
  value       = jsondecode(lookup(module.query.json, "vlans", "null"))
}

output "bond_interfaces" {
  description = "Each bond, keyed as bond1: its settings, with members as a list."
  value       = jsondecode(lookup(module.query.json, "bond_interfaces", "null"))
}

output "bond_members" {
  description = "Each port of each bond, keyed as bond1/sfp1: bond and interface."
  value       = jsondecode(lookup(module.query.json, "bond_members", "null"))
}

output "vlan_interfaces" {
  description = "Each VLAN interface, keyed as mgmt: its settings, and bridge."
  value       = jsondecode(lookup(module.query.json, "vlan_interfaces", "null"))
}

output "devices" {
  description = "Each device, keyed as tor1: name and platform."
  value       = jsondecode(lookup(module.query.json, "devices", "null"))
}

output "links" {
  description = "Each cable, keyed as core/sfp1/tor1/sfp1: the ends a and b, each with device and interface."
  value       = jsondecode(lookup(module.query.json, "links", "null"))
}

output "shards" {
  description = "For each view T.shards that was asked for: T -> shard key -> row key -> row."
  value = {
    for name, json in module.query.json :
    trimsuffix(name, ".shards") => jsondecode(json) if endswith(name, ".shards")
  }
}
