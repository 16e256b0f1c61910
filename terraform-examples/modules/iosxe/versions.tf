terraform {
  required_version = ">= 1.5"

  required_providers {
    iosxe = {
      source  = "CiscoDevNet/iosxe"
      version = ">= 1.0"
    }
  }
}
