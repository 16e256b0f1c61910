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

variable "table" {
  description = "The name of one table or view, such as `subnets` or `subnets.shards`."
  type        = string
  nullable    = false

  validation {
    condition     = can(regex("^[^,\\s]([^,]*[^,\\s])?$", var.table))
    error_message = "`table` must be one name, such as \"subnets\". For several tables, call the module once for each."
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
