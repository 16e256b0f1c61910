# A YAML factory: a tree of environments, each with its networks and firewall rules. To add a network,
# add a file. The plan fails if a file breaks its schema, or if a rule names an unknown subnet.

module "subnets" {
  source = "../../modules/table"

  file  = "${path.module}/factory.yaml"
  table = "subnets"
}

resource "terraform_data" "subnets" {
  for_each = module.subnets.rows
  input    = each.value
}

module "rules" {
  source = "../../modules/table"

  file  = "${path.module}/factory.yaml"
  table = "rules"
}

resource "terraform_data" "rules" {
  for_each         = module.rules.rows
  input            = each.value
  triggers_replace = [for end in [each.value.from, each.value.to] : terraform_data.subnets[end].id]
}
