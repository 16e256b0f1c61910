# Reads a lock file, and gives local.lock_result in the form of the script's result. It is empty
# if the lock cannot be used. The file is cut up as text, so that no row is decoded here.

locals {
  lock_folder = try(dirname(var.lock), ".")
  lock_text   = try(replace(file(var.lock), "\r\n", "\n"), "")
  lock_format = try(tonumber(regex("^\\{\\s*\"tf-unfold-lock\": ?([0-9]+)", local.lock_text)[0]), 0)

  # The digest is of all that follows its line.
  lock_start  = try(regex("^(\\{\n  \"tf-unfold-lock\": 1,\n  \"digest\": \"([0-9a-f]{64})\",\n)", local.lock_text), ["", ""])
  lock_intact = sha256(trimprefix(local.lock_text, local.lock_start[0])) == local.lock_start[1]

  lock_halves = split(",\n  \"tables\": {", local.lock_intact ? local.lock_text : "")
  lock_head   = try(jsondecode("${local.lock_halves[0]}}"), null)
  lock_chunks = try(split("\n    \"", trimsuffix(local.lock_halves[1], "\n  }\n}\n")), [])
  lock_tables = merge([
    for chunk in local.lock_chunks : {
      for name in regexall("^(\\S+)\": ", chunk) :
      jsondecode("\"${name[0]}\"") => trimsuffix(trimprefix(chunk, "${name[0]}\": "), ",")
    }
  ]...)

  lock_result = local.lock_fails || length(data.external.known_inputs) > 0 ? {} : merge(
    { for name, json in local.lock_tables : name => json if contains(local.tables, name) },
    { _warnings = jsonencode(local.lock_warnings) },
  )
  lock_warnings = try(local.lock_head.warnings, [])
}

# This is never read. Terraform puts off a condition that is unknown until apply, by when it may have
# destroyed something, but it refuses an unknown count at once, and prints the comment in it.
data "external" "known_inputs" {
  count = (
    # With `lock`, every input must be known when Terraform plans. Give `vars` and `device`
    # values that are, and run: tf-unfold lock SPEC --vars JSON
    var.lock == null ? 0 : length(substr(sha256(nonsensitive(sensitive(jsonencode([var.lock, local.query])))), 0, 0))
  )
  program = [var.node]
}
