# Expands a port spec into the six port tables.

locals {
  query = {
    file   = var.file
    spec   = var.spec == null ? null : jsonencode(var.spec)
    tables = join(",", var.tables)
  }
}
