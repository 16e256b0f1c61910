# The plain HCL that the recipe replaces. It gives the same map, and nothing in main.tf needs it.

locals {
  apps = yamldecode(file("${path.module}/apps.yaml")).data.apps

  servers = flatten([
    for name, app in local.apps[var.environment] : [
      for i in range(app.count) : {
        key = "${name}_${i}"
        row = {
          index = i
          name  = "${var.environment}-${name}-${format("%02d", i + 1)}"
          size  = app.size
          zone  = element(app.zones, i)
        }
      }
    ]
  ])
}

output "servers" {
  value = { for server in local.servers : server.key => server.row }
}
