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

# port_vlans is the table that grows large, and yamldecode reads it twice as fast as jsondecode. Its
# rows hold only names, VLAN ids and bools. The two read those alike, unless the lock has an escape,
# or a row so long that it is spread over lines, whose key may be too long for YAML.
locals {
  port_vlans_json = lookup(module.query.json, "port_vlans", "null")
  reads_as_yaml = var.lock != null && !anytrue([
    for text in ["\\", "{\n        "] : strcontains(local.port_vlans_json, text)
  ])

  # A conditional would evaluate both of its sides.
  port_vlans = [
    jsondecode(local.reads_as_yaml ? "null" : local.port_vlans_json),
    yamldecode(local.reads_as_yaml ? local.port_vlans_json : "null"),
  ][local.reads_as_yaml ? 1 : 0]
}
