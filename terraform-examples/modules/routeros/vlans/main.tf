# The VLAN entries of one shard.

resource "routeros_interface_bridge_vlan" "this" {
  for_each = var.rows

  bridge   = each.value.bridge
  vlan_ids = each.value.vlan_ids
  comment  = each.value.comment
  disabled = each.value.disabled
  tagged   = each.value.tagged
  untagged = each.value.untagged
}
