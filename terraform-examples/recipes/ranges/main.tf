# Port and VLAN ranges in a model that is not the port spec: wall outlets and firewall zones.

module "outlets" {
  source = "../../modules/table"

  file  = "${path.module}/building.yaml"
  table = "outlets"
}

resource "terraform_data" "outlets" {
  for_each = module.outlets.rows
  input    = each.value
}

module "subinterfaces" {
  source = "../../modules/table"

  file  = "${path.module}/building.yaml"
  table = "subinterfaces"
}

resource "terraform_data" "subinterfaces" {
  for_each = module.subinterfaces.rows
  input    = each.value
}
