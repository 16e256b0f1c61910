# A MikroTik switch. THIS HAS NOT RUN AGAINST THE REAL PROVIDER OR A DEVICE.
#
# Apply over a port that is not in the bridge, or you may lock yourself out. For a switch that is
# in service already, start with "tf-unfold import" instead.

module "switch" {
  source = "../modules/routeros"

  file   = "${path.module}/switch.yaml"
  strict = true
}
