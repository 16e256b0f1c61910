# Lists of objects, as a typed variable holds them. A position is no stable key, so a field is the key.

variable "groups" {
  description = "Groups of queues. A queue inherits the retention_days that it does not set."
  type = list(object({
    team           = string
    retention_days = number
    queues = optional(list(object({
      name           = string
      retention_days = optional(number)
    })))
  }))
  default = [
    {
      team           = "billing"
      retention_days = 30
      queues         = [{ name = "invoices" }, { name = "receipts", retention_days = 365 }]
    },
    { team = "search", retention_days = 2, queues = [{ name = "reindex" }] },
    { team = "design", retention_days = 7 },
  ]
}

# $${...} is a template for the recipe. With ${...}, Terraform would evaluate it here.
module "queues" {
  source      = "../../modules/flatten"
  spec_format = 2

  data = { groups = var.groups }
  each = ["group in groups", "queue in group.queues"]
  let  = { days = "$${coalesce(queue.retention_days, group.retention_days)}" }
  key  = "$${queue.name}"

  # Beneath the queue's own fields. The null of an unset optional() does not override them.
  defaults = {
    team           = "$${group.team}"
    retention_days = "$${group.retention_days}"
  }
  set = {
    description = "The $${group.team} team keeps $${queue.name} for $${days} days."
    archived    = "$${days > 90}"
  }
}

resource "terraform_data" "queues" {
  for_each = module.queues.rows
  input    = each.value
}
