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

variable "table" {
  description = "The name of one table or view, such as subnets or subnets.shards."
  type        = string
  nullable    = false

  validation {
    condition     = can(regex("^[^,\\s]([^,]*[^,\\s])?$", var.table))
    error_message = "The table must be one name, such as \"subnets\". For several tables, call the module once for each."
  }
}
