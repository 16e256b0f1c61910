# What the other modules share: it answers one query.

locals {
  result   = local.script_result
  warnings = jsondecode(local.result["_warnings"])
}

check "spec" {
  assert {
    condition     = length(local.warnings) == 0
    error_message = join("\n\n", local.warnings)
  }
}
