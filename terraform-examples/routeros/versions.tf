terraform {
  required_version = ">= 1.5"

  required_providers {
    routeros = {
      source  = "terraform-routeros/routeros"
      version = ">= 1.99"
    }
  }
}

# It reads ROS_HOSTURL, ROS_USERNAME and ROS_PASSWORD from the environment.
provider "routeros" {}
