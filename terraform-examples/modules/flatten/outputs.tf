output "rows" {
  description = "Row key -> row."
  value       = jsondecode(module.query.json["rows"])
}

output "shards" {
  description = "Shard key -> row key -> row. Null if no shard was given."
  value       = jsondecode(lookup(module.query.json, "rows.shards", "null"))
}
