// The known fields. They accept what people type and hold what Terraform needs.
import type { Report } from "../../core/diagnostics/report.ts";
import { shown, suggest } from "../../core/diagnostics/suggest.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  faultNode,
  isNull,
  mapNode,
  type Node,
  scalarNode,
  toValue,
} from "../../core/node.ts";
import { isScalar, kindOf, type Scalar } from "../../core/value.ts";
import { readVlans } from "../vlans/read-vlans.ts";
import { countIn, type Runs } from "../vlans/runs.ts";
import type { VlanNames } from "../vlans/vlan-list.ts";
import type { PortKind } from "./model.ts";

export interface FieldContext {
  readonly report: Report;
  readonly vlanNames: VlanNames;
}

type Field = (node: Node, name: string, context: FieldContext) => Node;
type Fields = ReadonlyMap<string, Field>;

export const MODES = ["access", "trunk"] as const;
export type Mode = (typeof MODES)[number];

/** A field that holds one scalar. `read` gives undefined for text that it does not accept. */
function scalar(
  expected: string,
  read: (text: string) => Scalar | undefined,
  words: readonly string[] = [],
): Field {
  return (node, name, { report }) => {
    const typed = toValue(node);
    const value = isScalar(typed) ? read(String(typed)) : undefined;
    if (value !== undefined) return scalarNode(node, value);
    const word = suggest(String(typed), words);
    return report.add({
      code: "invalid-value",
      at: node,
      message: `${name} cannot be ${shown(typed)}`,
      hint: word ? `Did you mean ${word}?` : `It is ${expected}.`,
    });
  };
}

const bool = scalar(
  "true or false",
  (text) =>
    /^\s*(true|yes|y|on)\s*$/i.test(text)
      ? true
      : /^\s*(false|no|n|off)\s*$/i.test(text)
        ? false
        : undefined,
  ["true", "false"],
);

const mtu = scalar("a whole number from 68 to 65535, or auto", (text) => {
  if (/^\s*auto\s*$/i.test(text)) return "auto";
  return /^\s*[1-9]\d*\s*$/.test(text) && Number(text) >= 68 && Number(text) <= 65535
    ? Number(text)
    : undefined;
});

export function modeIn(text: string): Mode | undefined {
  return MODES.find((mode) => mode === text.trim().toLowerCase());
}

const oneVlan: Field = (node, name, { vlanNames, report }) => {
  const runs = readVlans(node, vlanNames, report);
  if (!runs) return faultNode(node);
  if (runs[0] && countIn(runs) === 1) return scalarNode(node, runs[0][0]);
  if (name === "native_vlan_id" && /^\s*none\s*$/i.test(String(toValue(node))))
    return scalarNode(node, "none");
  const message = `${name} must be exactly one VLAN, but this is ${countIn(runs) || "none"}`;
  return report.add({
    code: "invalid-vlan",
    at: node,
    message,
    hint: "Give one id. Several VLANs go in trunk.vlans.",
  });
};

/** The list stays as typed in rows, so its meaning travels beside it. */
const vlanList: Field = (node, _, { vlanNames, report }) => {
  const runs = readVlans(node, vlanNames, report);
  return runs ? Object.assign({ runs }, node) : faultNode(node);
};

/** The VLANs of a `trunk.vlans` node. */
export function runsIn(node: Node | undefined): Runs | undefined {
  return (node as { runs?: Runs } | undefined)?.runs;
}

export const BLOCK_FIELDS: Readonly<Record<Mode, Fields>> = {
  access: new Map([["vlan_id", oneVlan]]),
  trunk: new Map([
    ["native_vlan_id", oneVlan],
    ["vlans", vlanList],
  ]),
};

function block(mode: Mode, example: string): Field {
  return (node, _, context) => {
    if (node.kind === "map")
      return mapNode(node, readFields(node.entries, BLOCK_FIELDS[mode], context));
    const message = `${mode} must be a map, not ${kindOf(toValue(node))}`;
    return context.report.add({
      code: "invalid-value",
      at: node,
      message,
      hint: `Write it as ${mode}: ${example}.`,
    });
  };
}

const COMMON: [string, Field][] = [
  ["mtu", mtu],
  ["enabled", bool],
  ["absent", bool],
  ["portMode", scalar("any text", (text) => text)],
];

export const KNOWN_FIELDS: Readonly<Record<PortKind, Fields>> = {
  interface: new Map(COMMON),
  bridge: new Map(COMMON),
  member: new Map([
    ...COMMON,
    ["mode", scalar("access or trunk", modeIn, MODES)],
    ["access", block("access", "{vlan_id: 100}")],
    ["trunk", block("trunk", "{native_vlan_id: 100, vlans: [10, 20-29]}")],
  ]),
};

/** The settings in `node`, with known fields checked and normalised, and the rest as they are. */
export function readSettings(node: Node, kind: PortKind, context: FieldContext): Entries {
  return readFields(entriesIn(node), KNOWN_FIELDS[kind], context);
}

function readFields(entries: Entries, fields: Fields, context: FieldContext): Entries {
  const read = new Map<string, Entry>();
  for (const [name, entry] of entries) {
    const field =
      entry.value.kind === "fault" || isNull(entry.value) ? undefined : fields.get(name);
    read.set(name, field ? { ...entry, value: field(entry.value, name, context) } : entry);
  }
  return read;
}
