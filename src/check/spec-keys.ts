import { DEFAULTS_KEYS, PORT_KEYS } from "../ports/resolve.ts";

/** The top-level keys that steer tf-unfold, and so are no part of the data. */
export const CONTROL_KEYS: readonly string[] = [
  "tables",
  "extends",
  "load",
  "vars",
  "schema",
  "lint",
  "$schema",
];

/** The top-level keys of the port spec. */
export const PORT_SPEC_KEYS: readonly string[] = [
  ...PORT_KEYS,
  ...Object.values(DEFAULTS_KEYS),
  "vlan_names",
  "interface_range_regex",
];

export const RESERVED_KEYS: readonly string[] = [...PORT_SPEC_KEYS, ...CONTROL_KEYS];
