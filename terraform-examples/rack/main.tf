# One resource for each port and VLAN of a rack switch. Terraform's time grows with the square of
# one for_each, so the memberships go through a child module, at most 32 to an instance.

module "ports" {
  source = "../modules/ports"

  file   = "${path.module}/rack.yaml"
  tables = ["ethernet_interfaces", "bridge_ports", "port_vlans.shards"]

  # A layer on top of the file.
  spec = {
    vlan_names = { tenants = "1024-${1023 + var.vlan_count}" }
  }
}

resource "terraform_data" "ethernet" {
  for_each = module.ports.ethernet_interfaces
  input    = each.value
}

resource "terraform_data" "bridge_port" {
  for_each = module.ports.bridge_ports

  input = {
    bridge    = each.value.bridge
    interface = each.value.interface
    edge      = each.value.portMode == "edge"
  }
}

module "shard" {
  source   = "./shard"
  for_each = module.ports.shards.port_vlans

  rows = each.value
}
