# The resources of ../switch, at the same addresses, from committed JSON. Planning needs neither
# Node nor a provider. After a change to the spec, run ./expand.sh and commit tables/.

locals {
  ethernet_interfaces = jsondecode(file("${path.module}/tables/ethernet_interfaces.json"))
  bridge_interfaces   = jsondecode(file("${path.module}/tables/bridge_interfaces.json"))
  bridge_ports        = jsondecode(file("${path.module}/tables/bridge_ports.json"))
  bridge_vlan_ranges  = jsondecode(file("${path.module}/tables/bridge_vlan_ranges.json"))
}

resource "terraform_data" "ethernet" {
  for_each = local.ethernet_interfaces
  input    = each.value
}

resource "terraform_data" "bridge" {
  for_each = local.bridge_interfaces
  input    = each.value
}

resource "terraform_data" "bridge_port" {
  for_each = local.bridge_ports
  input    = each.value
}

resource "terraform_data" "bridge_vlan_range" {
  for_each = local.bridge_vlan_ranges
  input    = each.value
}
