# This is the only output, so that no -target can reach a row and skip these conditions. The tables
# stay text, since Terraform walks every row of an output that it is given decoded.
output "json" {
  description = "Table name -> the table as JSON, for each name in `tables`."
  value       = { for name, json in local.result : name => json if name != "_warnings" }

  precondition {
    condition     = !local.lock_fails
    error_message = local.lock_error
  }

  precondition {
    condition     = length(local.devices) == 0
    error_message = "The spec has devices, and this module manages one. Set `device` to one of: ${join(", ", local.devices)}.${var.lock == null ? "" : " Each needs a lock of its own, from tf-unfold lock --device NAME."}"
  }
}
