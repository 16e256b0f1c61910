variable "file" {
  description = "The path of a spec in YAML or JSON."
  type        = string
  default     = null
}

variable "spec" {
  description = "A spec as an object. With `file`, it is the top layer, in the file's format. A null in it overrides nothing."
  type        = any
  default     = null
}

variable "lock" {
  description = "The path of a file that `tf-unfold lock` wrote. The tables are read from it with no Node, and the plan fails if it is stale. It does not go with `spec`."
  type        = string
  default     = null
}

variable "tables" {
  description = "The tables and views to compute, such as `[\"bridge_ports\", \"port_vlans.shards\"]`. By default the six from `ethernet_interfaces` to `bridge_vlan_ranges`."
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
    error_message = "The list of tables is empty. Name at least one, or leave it out to get the six port tables."
  }

  validation {
    condition = alltrue([
      for name in var.tables : can(regex("^[^,]+\\.shards$", name)) || contains([
        "ethernet_interfaces", "bridge_interfaces", "bridge_ports", "port_vlans", "bridge_vlans", "bridge_vlan_ranges",
        "vlans", "bond_interfaces", "bond_members", "vlan_interfaces", "devices", "links",
      ], coalesce(name, "null"))
    ])
    error_message = "Each name must be ethernet_interfaces, bridge_interfaces, bridge_ports, port_vlans, bridge_vlans, bridge_vlan_ranges, vlans, bond_interfaces, bond_members, vlan_interfaces, devices, links, or a view such as port_vlans.shards. For the rows of a recipe, use the table module."
  }
}

variable "device" {
  description = "The name of one device of a spec with `devices`. The tables are then those of a spec for that switch alone."
  type        = string
  default     = null
}

variable "vars" {
  description = "The values of `var.NAME` in the spec, as an object."
  type        = any
  default     = null
}

variable "strict" {
  description = "Whether a warning fails the plan."
  type        = bool
  default     = false
}

variable "max_rows" {
  description = "The most rows that a table may have. By default 1,000,000."
  type        = number
  default     = null
}

variable "node" {
  description = "The name or path of Node 20 or later. It takes no arguments."
  type        = string
  default     = "node"
}
