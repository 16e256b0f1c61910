/** The key that says which format a spec is written in. */
export const MARKER = "tf-unfold";

/** The two sections whose keys are selectors, which merge only once those are expanded. */
export const PORT_KEYS = ["ethernet_interfaces", "bridge_interfaces"] as const;

/** The keys that describe ports in both formats. */
export const PORT_SPEC_KEYS: readonly string[] = [
  ...PORT_KEYS,
  "ethernet_interfaces_defaults",
  "bridge_interfaces_defaults",
  "bridge_members_defaults",
  "vlan_names",
  "interface_range_regex",
];

/** The keys that describe one switch in format 2, at the top level or on a device. */
export const NETWORK_KEYS: readonly string[] = [
  ...PORT_SPEC_KEYS,
  "vlans",
  "port_profiles",
  "physical_ports",
  "unused_ports",
  "bond_interfaces",
  "vlan_interfaces",
  "platform",
];

/** The keys that steer tf-unfold in both formats. */
export const CONTROL_KEYS: readonly string[] = [
  "tables",
  "extends",
  "load",
  "vars",
  "schema",
  "lint",
  "$schema",
];

/** The top-level keys of format 2. */
export const SPEC_KEYS: readonly string[] = [
  MARKER,
  "data",
  "locals",
  "checks",
  ...NETWORK_KEYS,
  "devices",
  "links",
  ...CONTROL_KEYS,
];

/** The names that mean something of their own in expressions. */
export const EXPRESSION_NAMES: readonly string[] = [
  "var",
  "local",
  "table",
  "device",
  "port",
  "vlan",
];
