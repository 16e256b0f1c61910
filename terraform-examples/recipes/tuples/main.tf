# Networks written as tuples. Their subnets are named by position, and filtered by region.

variable "region" {
  description = "The region whose subnets to make."
  type        = string
  default     = "eu-west"
}

module "subnets" {
  source = "../../modules/table"

  file  = "${path.module}/networks.yaml"
  table = "subnets"
  vars  = { region = var.region }
}

resource "terraform_data" "subnets" {
  for_each = module.subnets.rows
  input    = each.value
}
