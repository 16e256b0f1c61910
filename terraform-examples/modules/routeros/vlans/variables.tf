variable "rows" {
  description = "One shard of the table routeros_interface_bridge_vlan: row key -> row."
  type        = any
}
