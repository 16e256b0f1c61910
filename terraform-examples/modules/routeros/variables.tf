variable "file" {
  description = "The path of a spec in YAML or JSON, with `platform: routeros`."
  type        = string
  default     = null
}

variable "spec" {
  description = "A spec as an object. With `file`, it is the top layer."
  type        = any
  default     = null
}

variable "device" {
  description = "The switch to manage. A spec with `devices` requires it."
  type        = string
  default     = null
}

variable "lock" {
  description = "The path of a file that `tf-unfold lock` wrote. The tables are then read from it, and no program runs."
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
