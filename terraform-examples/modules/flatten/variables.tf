# In HCL, a template is written "$${...}", so that Terraform passes it on unevaluated.

variable "data" {
  description = "The data to loop over, as an object. Expressions see each of its keys by name."
  type        = any
  default     = {}
  nullable    = false

  validation {
    condition     = can(keys(var.data))
    error_message = "`data` must be an object that names each value, such as { networks = var.networks }."
  }
}

variable "each" {
  description = "One loop or a list of them, outermost first: `v in EXPR` or `k, v in EXPR`."
  type        = any
  nullable    = false

  validation {
    condition     = can(regex("\\S", var.each)) || can(regex("\\S", join("", var.each)))
    error_message = "`each` must be a loop or a list of loops, such as [\"network in networks\", \"subnet in network.subnets\"]."
  }
}

variable "let" {
  description = "Name -> template, evaluated when the name is used."
  type        = any
  default     = null

  validation {
    condition     = var.let == null || can(keys(var.let))
    error_message = "`let` must be an object: name -> template."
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
    error_message = "`defaults` must be an object: field -> template."
  }
}

variable "set" {
  description = "An object of templates for fields that go on top of the row."
  type        = any
  default     = null

  validation {
    condition     = var.set == null || can(keys(var.set))
    error_message = "`set` must be an object: field -> template."
  }
}

variable "duplicates" {
  description = "What to do about rows with the same key: `error`, `group` (a list of rows) or `allow_equal`."
  type        = string
  default     = "error"
  nullable    = false

  validation {
    condition     = contains(["error", "group", "allow_equal"], var.duplicates)
    error_message = "`duplicates` must be \"error\", \"group\" or \"allow_equal\"."
  }
}

variable "shard" {
  description = "A template for the row's shard. It fills the output `shards`."
  type        = string
  default     = null
}

variable "spec_format" {
  description = "The format that the recipe is read in, 1 or 2. Choose 2 for new code."
  type        = number
  default     = 1
  nullable    = false

  validation {
    condition     = contains([1, 2], var.spec_format)
    error_message = "`spec_format` must be 1 or 2."
  }
}

# An object type would drop a misspelt "at", and so silence the code everywhere.
variable "ignore" {
  description = "The warnings to silence, as in `lint.ignore`: a list of objects with `code` and, optionally, `at`."
  type        = any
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
