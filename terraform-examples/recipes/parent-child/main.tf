# A row for each child, keyed parent/child. The data stays in HCL, and the flatten module loops over it.

locals {
  buckets = {
    assets  = ["fonts", "images"]
    backups = ["daily", "weekly", "monthly"]
    scratch = []
  }

  endpoints = {
    api = {
      port = 443
      rules = {
        office = { cidr = "192.0.2.0/24" }
        vpn    = { cidr = "198.51.100.0/25", priority = 10 }
      }
    }
    database = {
      port  = 5432
      rules = { vpn = { cidr = "198.51.100.0/25" } }
    }
    metrics = { port = 9100 } # no rules, and so no rows
  }
}

# "assets/fonts" => { bucket_key = "assets", folder = "fonts" }
module "folders" {
  source      = "../../modules/flatten"
  spec_format = 2

  data = { buckets = local.buckets }
  each = ["bucket in buckets", "folder in bucket"]
}

resource "terraform_data" "folders" {
  for_each = module.folders.rows
  input    = each.value
}

# "api/office" => { endpoint_key = "api", rule_key = "office", cidr = "192.0.2.0/24" }
module "rules" {
  source      = "../../modules/flatten"
  spec_format = 2

  data = { endpoints = local.endpoints }
  each = ["endpoint in endpoints", "rule in try(endpoint.rules, {})"]
}

resource "terraform_data" "endpoints" {
  for_each = local.endpoints
  input    = each.value.port
}

# An id is unknown until apply, so it cannot go through a recipe. The row's endpoint_key finds it here.
resource "terraform_data" "rules" {
  for_each         = module.rules.rows
  input            = each.value
  triggers_replace = terraform_data.endpoints[each.value.endpoint_key].id
}
