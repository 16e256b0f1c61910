# The plain HCL that the recipes replace. It gives the same maps, and nothing in main.tf needs it.

output "folders" {
  value = merge([
    for bucket_key, folders in local.buckets : {
      for folder in folders : "${bucket_key}/${folder}" => { bucket_key = bucket_key, folder = folder }
    }
  ]...)
}

output "rules" {
  value = merge([
    for endpoint_key, endpoint in local.endpoints : {
      for rule_key, rule in try(endpoint.rules, {}) :
      "${endpoint_key}/${rule_key}" => merge(rule, { endpoint_key = endpoint_key, rule_key = rule_key })
    }
  ]...)
}
