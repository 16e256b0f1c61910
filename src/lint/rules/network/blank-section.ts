import type { Problem } from "../../../core/diagnostics/finding.ts";
import { type Entry, entriesIn, isNull } from "../../../core/node.ts";
import { textOf } from "../../../core/source.ts";
import { distinctSwitches } from "../../../network/devices/model.ts";
import { PORT_KEYS } from "../../../spec/keys.ts";
import type { Check, Rule } from "../../rule.ts";
import { blankCollection } from "../recipes/blank-collection.ts";

const SECTIONS = [...PORT_KEYS, "bond_interfaces", "vlan_interfaces", "vlans", "devices", "links"];

/** A key with nothing after it has more often lost its entries than been meant to have none. */
const check: Check = ({ layers, network }) => {
  const switches = network ? distinctSwitches(network) : [];
  const all = new Set([...layers, ...switches.flatMap(({ ports }) => ports.layers)]);
  return [...all].flatMap(({ entries }) => {
    const bridges = [...entriesIn(entries.get("bridge_interfaces")?.value).values()];
    return [
      ...SECTIONS.flatMap((key) => problemsAt(key, entries.get(key))),
      ...bridges.flatMap(({ value }) => problemsAt("members", entriesIn(value).get("members"))),
    ];
  });
};

function problemsAt(key: string, at: Entry | undefined): Problem[] {
  if (!at || !isNull(at.value) || /^(?:null|~)$/i.test(textOf(at.value))) return [];
  const hint = `Indent its entries under it. If none are meant, write ${key === "links" ? "[]" : "{}"}.`;
  return [{ at, message: `${key} has no value, so it gives no rows`, hint }];
}

export const blankSection: Rule<"blank-collection"> = { ...blankCollection, check };
