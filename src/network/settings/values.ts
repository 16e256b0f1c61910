// The values of the known fields. They accept what people type and hold what Terraform needs.

import type { Report } from "../../core/diagnostics/report.ts";
import { suggest } from "../../core/diagnostics/suggest.ts";
import {
  faultNode,
  hasFault,
  type Node,
  oneOrMany,
  scalarIn,
  scalarNode,
  toValue,
} from "../../core/node.ts";
import { isScalar, kindOf, type Scalar } from "../../core/value.ts";
import { either, shown } from "../../core/wording.ts";
import { readSelector } from "../selectors/read-selector.ts";
import type { Grammar } from "../selectors/selector.ts";
import { readVlans } from "../vlans/read-vlans.ts";
import { countIn, type Runs } from "../vlans/runs.ts";
import type { VlanNames } from "../vlans/vlan-list.ts";

export interface ValueContext {
  readonly report: Report;
  readonly grammar: Grammar;
  readonly vlanNames: VlanNames;
}

/** Gives the value of the field `name` in its normal form, or reports it and gives a fault. */
export type ReadValue = (node: Node, name: string, context: ValueContext) => Node;

/** A field that holds one scalar. `read` gives undefined for text that it does not accept. */
function scalar(
  expected: string,
  read: (text: string) => Scalar | undefined,
  words: readonly string[] = [],
): ReadValue {
  return (node, name, { report }) => {
    const typed = toValue(node);
    const value = isScalar(typed) ? read(String(typed)) : undefined;
    if (value !== undefined) return value === typed ? node : scalarNode(node, value);
    const word = suggest(String(typed), words);
    return report.add({
      code: "invalid-value",
      at: node,
      message: `${name} cannot be ${shown(typed)}`,
      hint: word ? `Did you mean ${word}?` : `It is ${expected}.`,
    });
  };
}

export function oneOf(words: readonly string[]): ReadValue {
  return scalar(
    either(words),
    (text) => words.find((word) => word === text.trim().toLowerCase()),
    words,
  );
}

export const text = scalar("any text", (typed) => typed);

export const name = scalar("text that is not empty", (typed) =>
  typed.trim() === "" ? undefined : typed.normalize(),
);

export function boolIn(typed: string): boolean | undefined {
  if (/^\s*(true|yes|y|on)\s*$/i.test(typed)) return true;
  return /^\s*(false|no|n|off)\s*$/i.test(typed) ? false : undefined;
}

export const bool = scalar("true or false", boolIn, ["true", "false"]);

export const mtu = scalar("a whole number from 68 to 65535, or auto", (typed) => {
  if (/^\s*auto\s*$/i.test(typed)) return "auto";
  const bytes = Number(typed);
  return /^\s*[1-9]\d*\s*$/.test(typed) && bytes >= 68 && bytes <= 65535 ? bytes : undefined;
});

const OCTET = /(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/.source;
const ADDRESS = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}/(?:3[0-2]|[12]\\d|[1-9])$`);

export const address = scalar(
  "one IPv4 address with its prefix length, as in 10.0.10.2/24",
  (typed) => (ADDRESS.test(typed.trim()) ? typed.trim() : undefined),
);

export const oneVlan: ReadValue = (node, field, { vlanNames, report }) => {
  const runs = readVlans(node, vlanNames, report);
  if (!runs) return faultNode(node);
  if (runs[0] && countIn(runs) === 1) return scalarNode(node, runs[0][0]);
  return report.add({
    code: "invalid-vlan",
    at: node,
    message: `${field} must be exactly one VLAN, but this is ${countIn(runs) || "none"}`,
    hint: "Give one id. Several VLANs go in trunk.vlans.",
  });
};

/** `none` clears a VLAN that is inherited, which null cannot. */
export const oneVlanOrNone: ReadValue = (node, field, context) =>
  /^\s*none\s*$/i.test(String(toValue(node)))
    ? scalarNode(node, "none")
    : oneVlan(node, field, context);

/** The list stays as typed in rows, so its meaning travels beside it. */
export const vlanList: ReadValue = (node, _, { vlanNames, report }) => {
  const runs = readVlans(node, vlanNames, report);
  return runs ? Object.assign({ runs }, node) : faultNode(node);
};

/** The VLANs of a `trunk.vlans` node. */
export function runsIn(node: Node | undefined): Runs | undefined {
  return (node as { runs?: Runs } | undefined)?.runs;
}

export const portList: ReadValue = (node, _, { grammar, report }) => {
  const ports = readSelector(node, grammar, report);
  return ports ? Object.assign({ ports }, node) : faultNode(node);
};

/** The ports of a bond's `members` node. */
export function portsIn(node: Node | undefined): ReadonlySet<string> | undefined {
  return (node as { ports?: ReadonlySet<string> } | undefined)?.ports;
}

export const profileNames: ReadValue = (node, _, { report }) => {
  if (hasFault(node)) return faultNode(node);
  const stray = oneOrMany(node).find((item) => (scalarIn(item) ?? null) === null);
  if (!stray) return node;
  return report.add({
    code: "invalid-value",
    at: stray,
    message: `a profile's name is text, not ${kindOf(toValue(stray))}`,
    hint: "Give a name or a list of names. The settings of a profile go under port_profiles.",
  });
};

export const anyMap: ReadValue = (node, field, { report }) => {
  if (node.kind === "map") return node;
  return report.add({
    code: "invalid-value",
    at: node,
    message: `${field} must be a map, not ${kindOf(toValue(node))}`,
    hint: `Write it as ${field}: {name: value}.`,
  });
};
