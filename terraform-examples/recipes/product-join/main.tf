# Route tables crossed with routes, and then joined to the instance that serves each table.

module "nat_routes" {
  source = "../../modules/table"

  file  = "${path.module}/routing.yaml"
  table = "nat_routes"
}

resource "terraform_data" "nat_routes" {
  for_each = module.nat_routes.rows
  input    = each.value
}
