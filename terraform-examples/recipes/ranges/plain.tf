# The plain HCL that the recipes replace. It gives the same maps, and nothing in main.tf needs it.
# HCL cannot read the ranges in building.yaml, so each is spelt out again as a loop.

locals {
  outlets = merge(
    { for i in range(1, 9) : format("A%02d", i) => { room = "office", powered = i >= 7 } },
    { for pair in setproduct([1, 2], [1, 2]) : "B${pair[0]}-${pair[1]}" => { room = "lab", powered = true } },
  )

  firewall_zones = {
    inside = { links = [for i in range(1, 4) : "lan${i}" if i != 2], vlans = concat([10], range(20, 23)) }
    guard  = { links = ["dmz1"], vlans = [30] }
  }
}

output "outlets" {
  value = { for name, outlet in local.outlets : name => merge(outlet, { outlet_key = name }) }
}

output "subinterfaces" {
  value = merge([
    for name, zone in local.firewall_zones : {
      for pair in setproduct(zone.links, zone.vlans) :
      "${pair[0]}.${pair[1]}" => { zone = name, link = pair[0], vlan = pair[1] }
    }
  ]...)
}
