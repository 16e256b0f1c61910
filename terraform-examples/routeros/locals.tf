# From rows to the provider's arguments. The provider leaves a null argument as it is on the
# device, so what decides forwarding always gets a value.

locals {
  ethernets = {
    for name, port in module.ports.ethernet_interfaces : name => {
      mtu      = try(tonumber(port.mtu), 1500) # a port has no "auto"
      l2mtu    = try(port.l2mtu, null)
      comment  = try(port.comment, null)
      poe_out  = try(port.poe_out, null)
      disabled = try(port.enabled, true) == false
    }
  }

  bridges = {
    for name, bridge in module.ports.bridge_interfaces : name => {
      mtu      = try(tostring(bridge.mtu), "auto")
      disabled = try(bridge.enabled, true) == false

      # The CPU port has no bridge port, so its untagged VLAN is set on the bridge.
      pvid = coalesce(one([
        for vlan in module.ports.bridge_vlans :
        vlan.vlan_id if vlan.bridge == name && contains(vlan.untagged, name)
      ]), 1)
    }
  }

  bridge_ports = {
    for key, port in module.ports.bridge_ports : key => {
      bridge    = port.bridge
      interface = port.interface
      pvid      = coalesce(port.pvid, 1)
      edge      = try(port.portMode, null) == "edge" ? "yes" : "auto"
      disabled  = try(port.enabled, true) == false
      frame_types = (
        try(port.mode, null) == "access" ? "admit-only-untagged-and-priority-tagged" :
        try(port.mode, null) == "trunk" && port.pvid == null ? "admit-only-vlan-tagged" :
        "admit-all"
      )
    }
  }

  # One entry for each VLAN. bridge_vlan_ranges would give fewer, but when a run splits, an id is in
  # two entries for a moment, which RouterOS is reported to refuse.
  bridge_vlans = {
    for key, vlan in module.ports.bridge_vlans : key => {
      bridge   = vlan.bridge
      vlan_ids = [tostring(vlan.vlan_id)]
      tagged   = vlan.tagged
      untagged = vlan.untagged
    }
  }
}
