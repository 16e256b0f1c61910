# Compares a lock file with the disk and the inputs, and gives the reasons for which it is stale.

locals {
  request     = try(local.lock_head.request, null)
  locked_file = try("${local.lock_folder}/${local.request.file}", null)
  vars_json   = var.vars == null ? "{}" : jsonencode(var.vars)

  changed_sources = [
    for path, hashes in try(local.lock_head.sources, {}) :
    "${path} has ${can(filesha256("${local.lock_folder}/${path}")) ? "changed" : "been removed"}"
    if !contains(hashes, try(filesha256("${local.lock_folder}/${path}"), ""))
  ]
  added_sources = [
    for path in try(local.lock_head.missing, []) : "${path} has been added"
    if try(fileexists("${local.lock_folder}/${path}"), true)
  ]

  # fileset reads its folder as a pattern too, so any wildcard in that is put in brackets. Its
  # results are then relative to a folder that does not exist, and are made relative to the real one.
  searches = [
    for search in try(local.lock_head.patterns, []) : merge(search, {
      literal = replace("${local.lock_folder}/${search.folder}", "/[[{*?]/", "[$0]")
      prefix  = "${trimsuffix(abspath("${local.lock_folder}/${search.folder}"), "/")}/"
    })
  ]
  matches = [
    for search in local.searches : [
      for path in [for found in fileset(search.literal, search.pattern) : trimprefix(abspath("${search.literal}/${found}"), search.prefix)] :
      path if search.hidden || !can(regex("(^|/)\\.", path))
    ]
  ]
  changed_matches = flatten([
    for i, search in local.searches : [
      [for path in setsubtract(local.matches[i], search.matches) : "${trimprefix("${search.folder}/", "./")}${path} has been added"],
      [for path in setsubtract(search.matches, local.matches[i]) : "${trimprefix("${search.folder}/", "./")}${path} has been removed"],
    ]
  ])

  lacking_tables = [for name in local.tables : name if !contains(keys(local.lock_tables), name)]
  other_request = local.request == null ? [] : compact([
    try(abspath(var.file) != abspath(local.locked_file), false) ? "it is the lock of ${local.request.file}, not of ${var.file}" : "",
    var.device != local.request.device ? "it is for ${try("the device ${local.request.device}", "the whole spec")}" : "",
    local.vars_json != jsonencode(local.request.vars) ? "it is for other vars, ${jsonencode(local.request.vars)}" : "",
    try(var.max_rows < coalesce(local.request.max_rows, 1000000), false) ? "it allows more rows than max_rows does" : "",
    length(local.lacking_tables) > 0 ? "it lacks the table ${join(", ", local.lacking_tables)}" : "",
  ])
  stale_files = distinct(concat(local.changed_sources, local.added_sources, local.changed_matches))
}
