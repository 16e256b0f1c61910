# The data source alone, with no module: one table, as row key -> the row as JSON.

data "external" "ports" {
  program = ["node", "${path.module}/../../dist/tf-unfold.cjs"]

  query = {
    file  = "${path.module}/switch.yaml"
    table = "bridge_ports"

    # The result of one table has no room for warnings, so make them fail.
    strict = "true"
  }
}

locals {
  bridge_ports = { for key, json in data.external.ports.result : key => jsondecode(json) }
}

resource "terraform_data" "bridge_port" {
  for_each = local.bridge_ports

  input = {
    bridge       = each.value.bridge
    interface    = each.value.interface
    pvid         = each.value.pvid
    tagged_vlans = each.value.tagged_vlans
  }
}
