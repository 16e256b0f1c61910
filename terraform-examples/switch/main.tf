# One switch through the ports module. Each terraform_data stands for a resource of your provider.

module "ports" {
  source = "../modules/ports"

  file   = "${path.module}/switch.yaml"
  tables = ["ethernet_interfaces", "bridge_interfaces", "bridge_ports", "bridge_vlan_ranges"]
}

resource "terraform_data" "ethernet" {
  for_each = module.ports.ethernet_interfaces
  input    = each.value
}

resource "terraform_data" "bridge" {
  for_each = module.ports.bridge_interfaces
  input    = each.value
}

resource "terraform_data" "bridge_port" {
  for_each = module.ports.bridge_ports
  input    = each.value
}

# The 1,026 VLANs fold into three rows. For one resource per port and VLAN, see ../rack.
resource "terraform_data" "bridge_vlan_range" {
  for_each = module.ports.bridge_vlan_ranges
  input    = each.value
}
