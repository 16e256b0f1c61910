# In HCL, a template is written "$${...}", so that Terraform passes it on unevaluated.

variable "data" {
  description = "The data to loop over, as an object. Expressions see each of its keys by name."
  type        = any
  default     = {}
  nullable    = false

  validation {
    condition     = can(keys(var.data))
    error_message = "The data must be an object that names each value, such as { networks = var.networks }."
  }

  validation {
    condition = length(setintersection(try(keys(var.data), []), [
      "$schema", "bridge_interfaces", "bridge_interfaces_defaults", "bridge_members_defaults",
      "ethernet_interfaces", "ethernet_interfaces_defaults", "extends", "interface_range_regex",
      "lint", "load", "schema", "table", "tables", "var", "vars", "vlan_names",
    ])) == 0
    error_message = "A key of data is reserved. Give it another name than $schema, bridge_interfaces, bridge_interfaces_defaults, bridge_members_defaults, ethernet_interfaces, ethernet_interfaces_defaults, extends, interface_range_regex, lint, load, schema, table, tables, var, vars or vlan_names."
  }
}

variable "each" {
  description = "One loop or a list of them, outermost first: \"v in EXPR\" or \"k, v in EXPR\"."
  type        = any
  nullable    = false

  validation {
    condition     = can(regex("\\S", var.each)) || can(regex("\\S", join("", var.each)))
    error_message = "The each must be a loop or a list of loops, such as [\"network in networks\", \"subnet in network.subnets\"]."
  }
}

variable "let" {
  description = "Name -> template, evaluated when the name is used."
  type        = any
  default     = null

  validation {
    condition     = var.let == null || can(keys(var.let))
    error_message = "The let must be an object: name -> template."
  }
}

variable "where" {
  description = "An expression. The rows for which it is true are kept."
  type        = string
  default     = null
}

variable "key" {
  description = "A template for the row's key. By default the key of each loop, joined by the separator."
  type        = string
  default     = null
}

variable "separator" {
  description = "The text between the parts of the default key. By default a slash."
  type        = string
  default     = null
}

variable "value" {
  description = "The row: any value, whose strings are templates. By default the innermost item's fields and the key of each loop."
  type        = any
  default     = null
}

variable "defaults" {
  description = "An object of templates, merged beneath the row."
  type        = any
  default     = null

  validation {
    condition     = var.defaults == null || can(keys(var.defaults))
    error_message = "The defaults must be an object: field -> template."
  }
}

variable "set" {
  description = "An object of templates, merged on top of the row."
  type        = any
  default     = null

  validation {
    condition     = var.set == null || can(keys(var.set))
    error_message = "The set must be an object: field -> template."
  }
}

variable "duplicates" {
  description = "What two rows with one key are: an error, a group (a list of rows), or allowed if they are equal."
  type        = string
  default     = "error"
  nullable    = false

  validation {
    condition     = contains(["error", "group", "allow_equal"], var.duplicates)
    error_message = "The duplicates must be \"error\", \"group\" or \"allow_equal\"."
  }
}

variable "shard" {
  description = "A template for the row's shard. It fills the output shards."
  type        = string
  default     = null
}
