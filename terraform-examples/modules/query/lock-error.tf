# Gives local.lock_error: why the lock cannot be used, and the command to run. It is "" if it can.

locals {
  # An input that is sensitive must not make the rows so, as it does not through the script.
  lock_error = var.lock == null ? "" : nonsensitive(sensitive(
    var.spec != null ? "`lock` does not go with `spec`, since a lock is written from files alone. Move what `spec` holds to a file or to `vars`, and ${local.run_write}" :
    local.lock_text == "" ? "The lock file ${var.lock} is missing, empty or not in UTF-8. To write it, ${local.run_write}" :
    local.lock_format > 1 ? "${var.lock} is in lock format ${local.lock_format}, and this module reads only format 1. Upgrade the module's source. If it is vendored, run this with the newer script:\n\n  tf-unfold vendor DIR" :
    local.lock_format == 0 ? "${var.lock} is not a lock file, or its first lines have been edited. To write it, ${local.run_write}" :
    local.lock_head == null ? "The lock file ${var.lock} has been edited or merged since it was written. To refresh it, ${local.run_refresh}" :
    length(local.other_request) > 0 ? "The lock file ${var.lock} does not fit this module's inputs: ${join("; ", local.other_request)}. Name another lock file, or ${local.run_write}" :
    length(local.stale_files) > 0 ? "The lock file ${var.lock} is stale: ${join("; ", local.first_stale_files)}. To refresh it, ${local.run_refresh}" :
    var.strict && length(local.lock_warnings) > 0 ? "${join("\n\n", local.lock_warnings)}\n\nWarnings fail because strict is set. Fix them, and ${local.run_refresh}" :
    ""
  ))
  lock_fails        = local.lock_error != ""
  first_stale_files = [for i, reason in local.stale_files : i < 5 ? reason : "and more" if i <= 5]

  # Terraform re-wraps each line that does not start with a space.
  run         = "run this in Terraform's working directory, and commit the file:\n\n  tf-unfold lock"
  run_refresh = "${local.run} ${local.quoted_arguments[2]}"
  run_write   = "${local.run} ${join(" ", local.quoted_arguments)}"

  quoted_arguments = [
    for text in local.arguments :
    can(regex("^[\\w./:-]+$", text)) ? text : "'${replace(text, "'", "'\\''")}'"
  ]
  arguments = flatten([
    trimprefix(coalesce(var.file, local.locked_file, "SPEC"), "./"),
    ["--out", trimprefix(coalesce(var.lock, "LOCK"), "./")],
    var.device == null ? [] : ["--device", var.device],
    var.vars == null ? [] : ["--vars", local.vars_are_secret ? "JSON" : local.vars_json],
    try(["--max-rows", tostring(coalesce(var.max_rows, try(local.request.max_rows, null)))], []),
    [for name in local.tables_to_lock : ["--table", name]],
  ])

  # The lock keeps the tables that it has, since other modules may read them.
  has_default_tables = try(local.request.tables == null && length(local.lacking_tables) == 0, false)
  tables_to_lock     = local.has_default_tables ? [] : sort(setunion(keys(local.lock_tables), local.tables))

  # issensitive came with Terraform 1.8. Before 1.7, nonsensitive refuses what is not sensitive.
  vars_are_secret = try(issensitive(local.vars_json), can(nonsensitive(local.vars_json)))
}
