terraform {
  required_version = ">= 1.5"

  required_providers {
    iosxe = {
      source  = "CiscoDevNet/iosxe"
      version = ">= 1.0"
    }
  }
}

# It reads IOSXE_HOST, IOSXE_USERNAME and IOSXE_PASSWORD from the environment.
provider "iosxe" {}
