# The same maps in plain HCL. It has no schemas and no check, so a typo in "subnets" drops them all.

locals {
  envs = "${path.module}/envs"

  environments = {
    for path in fileset(local.envs, "*/environment.yaml") :
    dirname(path) => yamldecode(file("${local.envs}/${path}"))
  }

  networks = {
    for path in fileset(local.envs, "*/networks/*.yaml") :
    "${split("/", path)[0]}/${trimsuffix(basename(path), ".yaml")}" => merge(
      yamldecode(file("${local.envs}/${path}")),
      { env = split("/", path)[0] },
    )
  }

  rules = flatten([
    for path in fileset(local.envs, "*/rules/*.yaml") : [
      for rule in yamldecode(file("${local.envs}/${path}")) : merge(rule, { env = split("/", path)[0] })
    ]
  ])
}

output "subnets" {
  value = merge([
    for key, network in local.networks : {
      for name, subnet in try(network.subnets, {}) : "${key}/${name}" => {
        cidr    = cidrsubnet(network.cidr, 8, subnet.number)
        region  = local.environments[network.env].region
        private = try(subnet.private, false)
        labels  = merge(local.environments[network.env].labels, try(subnet.labels, {}))
      }
    }
  ]...)
}

output "rules" {
  value = merge([
    for rule in local.rules : {
      for port in rule.ports : "${rule.env}/${rule.name}/${port}" => {
        from     = "${rule.env}/${rule.from}"
        to       = "${rule.env}/${rule.to}"
        port     = port
        protocol = try(rule.protocol, "tcp")
      }
    }
  ]...)
}
