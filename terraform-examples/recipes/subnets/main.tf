# The subnets written under each network, and a computed grid of one for each network and zone.

module "subnets" {
  source = "../../modules/table"

  file  = "${path.module}/networks.yaml"
  table = "subnets"
}

resource "terraform_data" "subnets" {
  for_each = module.subnets.rows
  input    = each.value
}

module "grid" {
  source = "../../modules/table"

  file  = "${path.module}/networks.yaml"
  table = "grid"
}

resource "terraform_data" "grid" {
  for_each = module.grid.rows
  input    = each.value
}
