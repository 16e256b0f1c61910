variable "file" {
  description = "The path of a spec in YAML or JSON."
  type        = string
  default     = null

  validation {
    condition     = var.file != ""
    error_message = "`file` must not be empty. For no file, leave it out or pass null."
  }
}

variable "spec" {
  description = "A spec as an object. With `file`, it is the top layer."
  type        = any
  default     = null

  validation {
    condition     = var.spec == null || can(keys(var.spec))
    error_message = "`spec` must be an object. To read YAML or JSON, give its path as `file`."
  }
}

variable "lock" {
  description = "The path of a file that `tf-unfold lock` wrote. The tables are then read from it, and no program runs."
  type        = string
  default     = null

  validation {
    condition     = var.lock != ""
    error_message = "`lock` must not be empty. To run the script, leave it out or pass null."
  }
}

variable "tables" {
  description = "The tables and views to give."
  type        = list(string)
  nullable    = false
}

variable "device" {
  description = "The name of one device of a spec with `devices`."
  type        = string
  default     = null

  validation {
    condition     = var.device != ""
    error_message = "`device` must not be empty. For the whole spec, leave it out or pass null."
  }
}

variable "one_device" {
  description = "Whether a spec with `devices` is refused unless `device` is given."
  type        = bool
  default     = false
  nullable    = false
}

variable "vars" {
  description = "The values of `var.NAME` in the spec, as an object."
  type        = any
  default     = null

  validation {
    condition     = var.vars == null || can(keys(var.vars))
    error_message = "`vars` must be an object, such as { environment = \"prod\" }."
  }
}

variable "strict" {
  description = "Whether a warning fails the plan."
  type        = bool
  default     = false
  nullable    = false
}

variable "max_rows" {
  description = "The most rows that a table may have. By default 1,000,000."
  type        = number
  default     = null

  validation {
    condition     = var.max_rows == null || can(regex("^[1-9][0-9]*$", var.max_rows))
    error_message = "`max_rows` must be a whole number, 1 or more."
  }
}

variable "node" {
  description = "The name or path of Node 20 or later. It takes no arguments."
  type        = string
  default     = "node"
  nullable    = false

  validation {
    condition     = trimspace(var.node) != ""
    error_message = "`node` must be the name or path of an executable, such as \"node\"."
  }
}

# Before Terraform 1.9, a module cannot validate one of its inputs against another.
variable "input_errors" {
  description = "What the calling module finds wrong with its own inputs. Any message fails the plan."
  type        = list(string)
  default     = []
  nullable    = false

  validation {
    condition     = length(var.input_errors) == 0
    error_message = join("\n\n", var.input_errors)
  }
}
