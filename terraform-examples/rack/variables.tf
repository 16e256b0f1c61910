variable "vlan_count" {
  description = "How many VLANs each of the 18 ports carries, from id 1024 up. 2048 gives 36,864 memberships."
  type        = number
  default     = 16
  nullable    = false

  validation {
    condition     = var.vlan_count >= 1 && var.vlan_count <= 2048 && var.vlan_count % 1 == 0
    error_message = "The vlan_count must be a whole number from 1 to 2048."
  }
}
