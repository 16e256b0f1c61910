# Runs one recipe, written in HCL, over data that Terraform already holds.

locals {
  fields = {
    each       = var.each
    let        = var.let
    where      = var.where
    key        = var.key
    separator  = var.separator
    value      = var.value
    defaults   = var.defaults
    set        = var.set
    duplicates = var.duplicates
    shard      = var.shard
  }
  recipe = { for name, field in local.fields : name => field if field != null }

  lint    = var.ignore == null ? {} : { lint = { ignore = var.ignore } }
  control = merge({ tables = { rows = local.recipe } }, local.lint)
  specs = {
    1 = merge(var.data, local.control)
    2 = merge({ tf-unfold = 2, data = var.data }, local.control)
  }

  # In format 1, data stands beside the spec's own keys.
  reserved_in_format_1 = [
    "$schema", "bridge_interfaces", "bridge_interfaces_defaults", "bridge_members_defaults",
    "ethernet_interfaces", "ethernet_interfaces_defaults", "extends", "interface_range_regex",
    "lint", "load", "schema", "table", "tables", "var", "vars", "vlan_names",
  ]
}

module "query" {
  source = "../query"

  spec     = local.specs[var.spec_format]
  tables   = var.shard == null ? ["rows"] : ["rows", "rows.shards"]
  vars     = var.vars
  strict   = var.strict
  max_rows = var.max_rows
  node     = var.node

  input_errors = [
    for name in keys(var.data) : "The key \"${name}\" of `data` is reserved. Give it another name."
    if var.spec_format == 1 && contains(local.reserved_in_format_1, name)
  ]
}
