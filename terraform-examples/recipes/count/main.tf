# Numbered copies of each app, for the environment that a variable picks, with the zones in rotation.

variable "environment" {
  description = "A key of apps in apps.yaml."
  type        = string
  default     = "production"
}

module "servers" {
  source = "../../modules/table"

  file  = "${path.module}/apps.yaml"
  table = "servers"
  vars  = { environment = var.environment }
}

resource "terraform_data" "servers" {
  for_each = module.servers.rows
  input    = each.value
}
