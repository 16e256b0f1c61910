# The VLANs of one shard.

resource "iosxe_vlan" "this" {
  for_each = var.rows

  vlan_id  = each.value.vlan_id
  name     = each.value.name
  shutdown = each.value.shutdown

  lifecycle {
    # Ports move to their new VLAN before the old one is destroyed.
    create_before_destroy = true

    ignore_changes = [
      private_vlan_association, private_vlan_community, private_vlan_isolated, private_vlan_primary,
      remote_span,
    ]
  }
}
