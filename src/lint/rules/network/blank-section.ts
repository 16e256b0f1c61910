import type { Problem } from "../../../core/diagnostics/finding.ts";
import { type Entry, entriesIn, isBlank } from "../../../core/node.ts";
import { distinctSwitches } from "../../../network/devices/model.ts";
import { PORT_KEYS } from "../../../spec/keys.ts";
import type { Check, Rule } from "../../rule.ts";
import { blankCollection } from "../recipes/blank-collection.ts";

const SECTIONS = [
  ...PORT_KEYS,
  "bond_interfaces",
  "vlan_interfaces",
  "vlans",
  "physical_ports",
  "devices",
  "links",
];

/** A key with nothing after it has more often lost its entries than been meant to have none. */
const check: Check = ({ layers, network }) => {
  const switches = network ? distinctSwitches(network) : [];
  const all = new Set([...layers, ...switches.flatMap(({ ports }) => ports.layers)]);
  return [...all].flatMap(({ entries }) => {
    const bridges = [...entriesIn(entries.get("bridge_interfaces")?.value)];
    return [
      ...SECTIONS.flatMap((key) => problemsAt(key, entries.get(key))),
      ...bridges.flatMap(([name, at]) => problemsAt(`the bridge ${name}`, at, "has no ports")),
      ...bridges.flatMap(([, { value }]) => problemsAt("members", entriesIn(value).get("members"))),
    ];
  });
};

function problemsAt(key: string, at: Entry | undefined, effect = "gives no rows"): Problem[] {
  if (!at || !isBlank(at)) return [];
  const empty = key === "links" ? "[]" : "{}";
  const hint =
    key === "physical_ports"
      ? "Name the ports, as in ether1-ether24, or remove the key."
      : `Indent its entries under it. If none are meant, write ${empty}.`;
  return [{ at, message: `${key} has no value, so it ${effect}`, hint }];
}

export const blankSection: Rule<"blank-collection"> = { ...blankCollection, check };
