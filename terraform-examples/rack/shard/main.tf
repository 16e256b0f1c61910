variable "rows" {
  description = "One shard of port_vlans: row key -> row."
  type        = any
}

resource "terraform_data" "port_vlan" {
  for_each = var.rows
  input    = each.value
}
