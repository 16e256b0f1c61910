# Every device in one state. Keys start with the device, as in tor1/br1/ether7, and rows have it as
# `device`. This suits a provider that reaches all the switches, such as that of a controller.

module "network" {
  source = "../resources"
}
