# Computes one table of a spec: a recipe, a port table, or the shards of either.

module "query" {
  source = "../query"

  file     = var.file
  spec     = var.spec
  lock     = var.lock
  tables   = [var.table]
  device   = var.device
  vars     = var.vars
  strict   = var.strict
  max_rows = var.max_rows
  node     = var.node
}
