variable "file" {
  description = "The path of a spec in YAML or JSON. Give file, spec or both."
  type        = string
  default     = null

  validation {
    condition     = var.file != ""
    error_message = "The file must not be empty. For no file, leave it out or pass null."
  }
}

variable "spec" {
  description = "A spec as an object. With file, it is the top layer. A null in it overrides nothing."
  type        = any
  default     = null

  validation {
    condition     = var.spec == null || can(keys(var.spec))
    error_message = "The spec must be an object. To read YAML or JSON, give its path as file."
  }
}

variable "tables" {
  description = "The tables and views to compute, such as [\"bridge_ports\", \"port_vlans.shards\"]. By default the six port tables."
  type        = list(string)
  nullable    = false
  default = [
    "ethernet_interfaces",
    "bridge_interfaces",
    "bridge_ports",
    "port_vlans",
    "bridge_vlans",
    "bridge_vlan_ranges",
  ]

  validation {
    condition     = length(var.tables) > 0
    error_message = "The list of tables is empty. Name at least one, or leave it out to get all six."
  }

  validation {
    condition = alltrue([
      for name in var.tables :
      can(regex("^((ethernet|bridge)_interfaces|bridge_(ports|vlans|vlan_ranges)|port_vlans|[^,]+\\.shards)$", name))
    ])
    error_message = "Each name must be ethernet_interfaces, bridge_interfaces, bridge_ports, port_vlans, bridge_vlans, bridge_vlan_ranges, or a view such as port_vlans.shards. For the rows of a recipe, use the table module."
  }
}
