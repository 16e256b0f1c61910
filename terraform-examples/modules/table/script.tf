# Runs the script with local.query, and gives local.result: table name -> the table as JSON.
# Every module has the same copy of this file, so that each one stands alone.

variable "vars" {
  description = "The values of var.NAME in recipes, as an object."
  type        = any
  default     = null

  validation {
    condition     = var.vars == null || can(keys(var.vars))
    error_message = "The vars must be an object, such as { environment = \"prod\" }."
  }
}

variable "strict" {
  description = "Whether a warning fails the plan."
  type        = bool
  default     = false
  nullable    = false
}

variable "max_rows" {
  description = "The most rows that a table may have. By default 1,000,000."
  type        = number
  default     = null

  validation {
    condition     = var.max_rows == null || can(regex("^[1-9][0-9]*$", var.max_rows))
    error_message = "The max_rows must be a whole number from 1."
  }
}

variable "node" {
  description = "The executable of Node 20 or later: a name on the PATH, or a path. It takes no arguments."
  type        = string
  default     = "node"
  nullable    = false

  validation {
    condition     = trimspace(var.node) != ""
    error_message = "The node must name an executable, such as \"node\"."
  }
}

locals {
  scripts = [
    for script in [
      "${path.module}/../../tf-unfold.cjs",         # vendored
      "${path.module}/../../../dist/tf-unfold.cjs", # a checkout, a git source or node_modules
    ] : script if fileexists(script)
  ]

  options = {
    vars     = var.vars == null ? null : jsonencode(var.vars)
    strict   = var.strict ? "true" : null
    max_rows = tostring(var.max_rows)
  }

  # Terraform decodes the data source's whole state for each reference, so this is the only one.
  result   = data.external.unfold.result
  warnings = jsondecode(local.result["_warnings"])
}

data "external" "unfold" {
  # Without try, a bare "Invalid index" would come before the precondition.
  program = [var.node, try(local.scripts[0], "tf-unfold.cjs")]

  # Some releases of the provider mishandle a null value.
  query = { for name, text in merge(local.query, local.options) : name => text if text != null }

  lifecycle {
    precondition {
      condition     = length(local.scripts) > 0
      error_message = <<-EOT
        The script tf-unfold.cjs is not above this module's folder, ${path.module}.

        If the module's source is an absolute path or a URL with no "//", Terraform installs that folder alone, without the script. Use a relative path, or put "//" after the folder that holds the script:

          source = "/opt/tf-unfold//terraform-examples/modules/NAME"
          source = "/opt/vendored//modules/NAME"

        If you copied the module by hand, run "tf-unfold vendor DIR" instead.
      EOT
    }
  }
}

check "spec" {
  assert {
    condition     = length(local.warnings) == 0
    error_message = join("\n\n", local.warnings)
  }
}
