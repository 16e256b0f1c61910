# The plain HCL that the recipe replaces. It gives the same map, and nothing in main.tf needs it.
# Unlike load, csvdecode needs a clean file: UTF-8 with commas, and no byte-order mark or title.

output "instances" {
  value = {
    for instance in csvdecode(file("${path.module}/instances.csv")) :
    instance.name => merge(instance, { disk_gb = tonumber(instance.disk_gb) })
  }
}
