# The plain HCL that the recipe replaces. It gives the same map, and nothing in main.tf needs it.

locals {
  users = yamldecode(file("${path.module}/users.yaml")).data.users

  grants = flatten([
    for name, user in local.users : [
      for role in try(user.roles, []) : { role = role, name = name, kind = user.kind }
    ]
  ])
}

output "roles" {
  value = { for grant in local.grants : grant.role => { name = grant.name, kind = grant.kind }... }
}
