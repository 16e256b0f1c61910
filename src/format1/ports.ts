// A switch of format 1: a few fields are known, any other passes through, and strings are text.
import { Fault } from "../core/diagnostics/fault.ts";
import { nearMiss } from "../core/diagnostics/suggest.ts";
import { entriesIn } from "../core/node.ts";
import { quote } from "../core/wording.ts";
import type { NetworkDialect } from "../network/dialect.ts";
import {
  BLOCK_FIELDS,
  FIELDS,
  type Field,
  type Fields,
  MODES,
  type Mode,
  type PortKind,
} from "../network/settings/fields.ts";
import { PORT_KEYS } from "../spec/keys.ts";

const COMMON = ["mtu", "enabled", "absent", "portMode"];

export const KNOWN_BLOCK_FIELDS: Readonly<Record<Mode, Fields>> = {
  access: only(BLOCK_FIELDS.access, ["vlan_id"]),
  trunk: only(BLOCK_FIELDS.trunk, ["native_vlan_id", "vlans"]),
};

export const KNOWN_FIELDS: Readonly<Record<PortKind, Fields>> = {
  ...FIELDS,
  interface: only(FIELDS.interface, COMMON),
  bridge: only(FIELDS.bridge, COMMON),
  member: new Map([
    ...only(FIELDS.member, [...COMMON, "mode"]),
    ...MODES.map((mode) => {
      const block = { ...FIELDS.member.get(mode), fields: KNOWN_BLOCK_FIELDS[mode] };
      return [mode, block as Field] as const;
    }),
  ]),
};

export const FORMAT_1_NETWORK: NetworkDialect = {
  sections: PORT_KEYS,
  fields: KNOWN_FIELDS,
  hasTemplates: false,
  // A name that only a near miss of `vlan_names` defines is one fault there, not one at each use.
  vlanNames(defined, { data }, isRead) {
    const stray = [...data].find(
      ([key, { value }]) => value.kind === "map" && nearMiss(key, ["vlan_names"]) && !isRead(key),
    );
    if (!stray) return defined;
    const [key, at] = stray;
    return {
      known: new Map([...entriesIn(at.value), ...defined.known]),
      get(name) {
        if (defined.known.has(name)) return defined.get(name);
        const message = `${quote(key)} is not vlan_names, so the names in it are unknown`;
        throw new Fault("misspelt-section", message, "Did you mean vlan_names?", at);
      },
    };
  },
};

export function modeIn(text: string): Mode | undefined {
  return MODES.find((mode) => mode === text.trim().toLowerCase());
}

function only(fields: Fields, names: readonly string[]): Fields {
  return new Map([...fields].filter(([name]) => names.includes(name)));
}
