# The plain HCL that the recipe replaces. It gives the same map, and nothing in main.tf needs it.

locals {
  networks = yamldecode(file("${path.module}/networks.yaml")).data.networks
}

output "subnets" {
  value = merge([
    for name, network in local.networks : {
      for i, cidr in network[2] : "${name}-${i + 1}" => {
        network      = name
        network_cidr = network[1]
        region       = network[0]
        cidr         = cidr
      }
    } if network[0] == var.region
  ]...)
}
