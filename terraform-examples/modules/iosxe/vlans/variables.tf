variable "rows" {
  description = "One shard of the table iosxe_vlan: row key -> row."
  type        = any
}
