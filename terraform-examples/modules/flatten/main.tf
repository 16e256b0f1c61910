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

  query = {
    spec   = jsonencode(merge(var.data, { tables = { rows = local.recipe } }))
    tables = var.shard == null ? "rows" : "rows,rows.shards"
  }
}
