output "rows" {
  description = "Row key -> row. For a view, shard key -> row key -> row."
  value       = jsondecode(module.query.json[var.table])
}
