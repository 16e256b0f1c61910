# A switch from a lock file, for a runner with no Node. After a change to switch.yaml, the plan
# fails until you run "tf-unfold lock ." and commit switch.lock.json.

module "ports" {
  source = "../modules/ports"

  file   = "${path.module}/switch.yaml"
  lock   = "${path.module}/switch.lock.json"
  tables = ["vlans", "bridge_ports"]
}

resource "terraform_data" "vlan" {
  for_each = module.ports.vlans
  input    = each.value
}

resource "terraform_data" "bridge_port" {
  for_each = module.ports.bridge_ports
  input    = each.value
}
