output "rows" {
  description = "Row key -> row."
  value       = jsondecode(local.result["rows"])
}

output "shards" {
  description = "Shard key -> row key -> row. Null if no shard was given."
  value       = jsondecode(lookup(local.result, "rows.shards", "null"))
}
