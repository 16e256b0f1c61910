# Expands a port spec into the port tables.

module "query" {
  source = "../query"

  file     = var.file
  spec     = var.spec
  lock     = var.lock
  tables   = var.tables
  device   = var.device
  vars     = var.vars
  strict   = var.strict
  max_rows = var.max_rows
  node     = var.node
}
