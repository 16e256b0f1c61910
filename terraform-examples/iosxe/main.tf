# A Cisco IOS-XE switch. THIS HAS NOT RUN AGAINST THE REAL PROVIDER OR A DEVICE, only against a
# stand-in that follows the provider's source.

module "switch" {
  source = "../modules/iosxe"

  file   = "${path.module}/switch.yaml"
  strict = true
}
