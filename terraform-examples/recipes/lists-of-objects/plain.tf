# The plain HCL that the recipe replaces. It gives the same map, and nothing in main.tf needs it.

locals {
  queues = flatten([
    for group in var.groups : [
      for queue in coalesce(group.queues, []) : {
        name           = queue.name
        team           = group.team
        retention_days = coalesce(queue.retention_days, group.retention_days)
      }
    ]
  ])
}

output "queues" {
  value = {
    for queue in local.queues : queue.name => merge(queue, {
      description = "The ${queue.team} team keeps ${queue.name} for ${queue.retention_days} days."
      archived    = queue.retention_days > 90
    })
  }
}
