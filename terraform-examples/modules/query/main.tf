# What the other modules share: it answers one query, by running the script or from a lock file.

locals {
  asks_for_devices = var.one_device && var.device == null
  tables           = distinct(concat(var.tables, local.asks_for_devices ? ["devices"] : []))

  result   = var.lock == null ? local.script_result : local.lock_result
  warnings = try(jsondecode(local.result["_warnings"]), [])
  devices  = local.asks_for_devices ? try(keys(jsondecode(local.result["devices"])), []) : []
}

check "spec" {
  assert {
    condition     = length(local.warnings) == 0
    error_message = join("\n\n", local.warnings)
  }
}
