# The plain HCL that the recipes replace. It gives the same maps, and nothing in main.tf needs it.

locals {
  spec = yamldecode(file("${path.module}/networks.yaml")).data

  subnets = flatten([
    for network_key, network in local.spec.networks : [
      for subnet_key, subnet in network.subnets :
      merge(subnet, { network_key = network_key, subnet_key = subnet_key })
    ]
  ])
}

output "subnets" {
  value = { for subnet in local.subnets : "${subnet.network_key}.${subnet.subnet_key}" => subnet }
}

output "grid" {
  value = {
    for pair in setproduct(keys(local.spec.networks), keys(local.spec.zones)) : join(".", pair) => {
      network    = pair[0]
      zone       = pair[1]
      cidr_block = cidrsubnet(local.spec.networks[pair[0]].cidr_block, 8, local.spec.zones[pair[1]])
    }
  }
}
