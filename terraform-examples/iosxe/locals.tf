# From rows to the provider's arguments.

locals {
  # "GigabitEthernet1/0/3" is the type "GigabitEthernet" and the name "1/0/3".
  interfaces = {
    for name in keys(module.switchports.rows) :
    name => regex("^(?P<type>[A-Za-z-]+) ?(?P<name>[0-9].*)$", name)
  }

  modes = { for name, port in module.switchports.rows : name => try(port.mode, null) }

  switchports = {
    for name, port in module.switchports.rows : name => {
      type = local.interfaces[name].type
      name = local.interfaces[name].name

      mode_access = local.modes[name] == "access"
      access_vlan = local.modes[name] == "access" ? tostring(port.pvid) : null

      # A trunk with no list carries every VLAN, so an empty list needs its own argument.
      mode_trunk               = local.modes[name] == "trunk"
      trunk_native_vlan        = local.modes[name] == "trunk" ? port.pvid : null
      trunk_allowed_vlans      = local.modes[name] == "trunk" && port.allowed_vlans != "" ? port.allowed_vlans : null
      trunk_allowed_vlans_none = local.modes[name] == "trunk" && port.allowed_vlans == "" ? true : null
    }
  }
}
