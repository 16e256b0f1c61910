# An instance for each line of a spreadsheet. Edit a line, and the plan updates just that instance.

module "instances" {
  source = "../../modules/table"

  file  = "${path.module}/instances.yaml"
  table = "instances"
}

resource "terraform_data" "instances" {
  for_each = module.instances.rows
  input    = each.value
}
