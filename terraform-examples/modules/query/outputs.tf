# The tables stay text, since Terraform walks every row of an output that it is given decoded.
output "json" {
  description = "Table name -> the table as JSON, for each name in `tables`."
  value       = { for name, json in local.result : name => json if name != "_warnings" }
}
