# A MikroTik switch. THIS HAS NOT RUN AGAINST THE REAL PROVIDER OR A DEVICE: see README.md.
#
# Each table is named after a resource type, and each of its rows is that resource's arguments.

module "query" {
  source = "../query"

  file     = var.file
  spec     = var.spec
  device   = var.device
  lock     = var.lock
  vars     = var.vars
  strict   = var.strict
  max_rows = var.max_rows
  node     = var.node

  one_device = true
  tables = [
    "routeros_interface_ethernet",
    "routeros_interface_bonding",
    "routeros_interface_bridge",
    "routeros_interface_bridge_port",
    "routeros_interface_bridge_vlan.shards",
    "routeros_interface_vlan",
    "routeros_ip_address",
  ]
}
