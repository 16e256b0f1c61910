# A Cisco IOS-XE switch. THIS HAS NOT RUN AGAINST THE REAL PROVIDER OR A DEVICE: see README.md.
#
# On import, the provider reads every argument of a resource, and an apply then removes from the
# device those that the configuration lacks. So each resource ignores all that it does not pass.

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
    "iosxe_interface_ethernet",
    "iosxe_interface_port_channel",
    "iosxe_interface_switchport",
    "iosxe_interface_vlan",
    "iosxe_vlan.shards",
  ]
}

locals {
  ethernets       = jsondecode(module.query.json["iosxe_interface_ethernet"])
  port_channels   = jsondecode(module.query.json["iosxe_interface_port_channel"])
  switchports     = jsondecode(module.query.json["iosxe_interface_switchport"])
  vlan_interfaces = jsondecode(module.query.json["iosxe_interface_vlan"])
  vlan_shards     = jsondecode(module.query.json["iosxe_vlan.shards"])
}

module "vlans" {
  source   = "./vlans"
  for_each = local.vlan_shards

  rows = each.value
}
