# One state for each device, in a workspace of its name:
#
#   terraform workspace select -or-create tor1
#   terraform apply
#
# Keys are those of a spec for that switch alone, as in br1/ether7. The workspace names the device,
# so that one switch's rows cannot be applied to the state of another.

module "switch" {
  source = "../resources"

  device = terraform.workspace
}
