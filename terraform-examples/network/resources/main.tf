# The resources of one switch or of all, which differ only in their keys. Each terraform_data stands
# for a resource of your provider.

variable "device" {
  description = "One device of the network. Without it, every device, and each key starts with its name."
  type        = string
  default     = null
}

module "ports" {
  source = "../../modules/ports"

  file   = "${path.module}/../network.yaml"
  device = var.device
  tables = [
    "ethernet_interfaces",
    "bond_interfaces",
    "bridge_interfaces",
    "bridge_ports",
    "bridge_vlan_ranges",
    "vlan_interfaces",
  ]

  # The two ends of a link that do not match are a warning, which should stop the plan.
  strict = true
}

resource "terraform_data" "ethernet" {
  for_each = module.ports.ethernet_interfaces
  input    = each.value
}

resource "terraform_data" "bond" {
  for_each = module.ports.bond_interfaces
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

# A switch's 1,027 VLANs fold into four rows. For one resource per VLAN, use shards as ../../rack does.
resource "terraform_data" "bridge_vlan_range" {
  for_each = module.ports.bridge_vlan_ranges
  input    = each.value
}

resource "terraform_data" "vlan_interface" {
  for_each = module.ports.vlan_interfaces
  input    = each.value
}
