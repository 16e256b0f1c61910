# The plain HCL that the recipes replace. It gives the same map, and nothing in main.tf needs it.

locals {
  routing = yamldecode(file("${path.module}/routing.yaml")).data

  table_routes = [
    for pair in setproduct(keys(local.routing.route_tables), keys(local.routing.routes)) : {
      key    = "${pair[0]}/${pair[1]}"
      name   = pair[0]
      number = index(keys(local.routing.route_tables), pair[0]) + 1
      route  = local.routing.routes[pair[1]]
    }
  ]
}

output "nat_routes" {
  value = merge([
    for row in local.table_routes : {
      for instance in local.routing.instances : row.key => {
        route_table = row.name
        zone        = local.routing.route_tables[row.name].zone
        destination = row.route.destination
        instance    = instance.name
        metric      = try(row.route.metric, null)
      } if instance.number == row.number
    }
  ]...)
}
