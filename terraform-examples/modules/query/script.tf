# Runs the script, and gives local.script_result: table name -> the table as JSON, and _warnings.

locals {
  scripts = [
    for script in [
      "${path.module}/../../tf-unfold.cjs",         # vendored
      "${path.module}/../../../dist/tf-unfold.cjs", # a checkout, a git source or node_modules
    ] : script if fileexists(script)
  ]

  query = {
    file     = var.file
    spec     = var.spec == null ? null : jsonencode(var.spec)
    device   = var.device
    vars     = var.vars == null ? null : jsonencode(var.vars)
    strict   = var.strict ? "true" : null
    max_rows = tostring(var.max_rows)

    # With the query key "table", the result would have no room for warnings.
    tables = join(",", local.tables)
  }

  # Terraform decodes the data source's whole state for each reference, so this is the only one.
  script_result = one(data.external.unfold[*].result)
}

data "external" "unfold" {
  count = var.lock == null && length(var.input_errors) == 0 ? 1 : 0

  # Without try, a bare "Invalid index" would come before the precondition.
  program = [var.node, try(local.scripts[0], "tf-unfold.cjs")]

  # Some releases of the provider mishandle a null value.
  query = { for name, text in local.query : name => text if text != null }

  lifecycle {
    precondition {
      condition     = length(local.scripts) > 0
      error_message = "The script tf-unfold.cjs is not above this module's folder, ${path.module}. To copy the modules with their script, run \"tf-unfold vendor DIR\"."
    }
  }
}
