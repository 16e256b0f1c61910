# Users with roles become roles with users.

module "roles" {
  source = "../../modules/table"

  file  = "${path.module}/users.yaml"
  table = "roles"
}

# Each row is a list of objects, which is what a dynamic block takes. terraform_data has no nested
# blocks, but in a resource that does, write:
#
#   dynamic "member" {
#     for_each = each.value
#     content {
#       name = member.value.name
#       kind = member.value.kind
#     }
#   }
resource "terraform_data" "roles" {
  for_each = module.roles.rows
  input    = each.value
}
