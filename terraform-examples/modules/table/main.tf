# Computes one table of a spec: a recipe, a port table, or the shards of either.

locals {
  query = {
    file = var.file
    spec = var.spec == null ? null : jsonencode(var.spec)

    # With the query key "table", the result would have no room for warnings.
    tables = var.table
  }
}
