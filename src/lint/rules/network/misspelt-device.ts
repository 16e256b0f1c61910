import { groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { nearMiss } from "../../../core/diagnostics/suggest.ts";
import { entriesIn } from "../../../core/node.ts";
import { quote } from "../../../core/wording.ts";
import { expandDevices } from "../../../network/devices/names.ts";
import { entriesFor } from "../../../network/resolve/stanzas.ts";
import type { Check, Rule } from "../../rule.ts";

const numbersIn = (name: string): string => name.match(/\d+/g)?.join() ?? "";

/** A key for one device is usually an exception to a range, so it is suspect if it just misses one. */
const check: Check = ({ layers, network }) => {
  const keys = entriesFor(layers, "devices").flatMap(({ entry }) => [...entriesIn(entry.value)]);
  // Only a network that has been read is sure to have valid keys.
  if (!network || keys.length < 2) return [];
  const selections = keys.map(([key, at]) => ({ at, names: [...expandDevices(key).names] }));
  const inRanges = new Set(selections.flatMap(({ names }) => (names.length > 1 ? names : [])));
  const byNumbers = groupBy(inRanges, numbersIn);
  return selections.flatMap(({ at, names: [name = ""] }): Problem | [] => {
    const numbers = numbersIn(name);
    const meant = !inRanges.has(name) && numbers && nearMiss(name, byNumbers.get(numbers) ?? []);
    if (!meant) return [];
    const message = `${quote(name)} is a device of its own, so its settings do not reach ${quote(meant)}`;
    return { at, message, hint: `Did you mean ${quote(meant)}?` };
  });
};

export const misspeltDevice: Rule<"misspelt-device"> = {
  code: "misspelt-device",
  severity: "warning",
  summary: "A device's name is nearly one of a range",
  why: "Any key under `devices` makes a device, so a typo adds one instead of changing the one that was meant.",
  fix: "Correct the name, or silence the warning if it is a device of its own.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
devices:
  tor[1-4]:
    ethernet_interfaces: { ether1: { mtu: 1500 } }
  tro2:
    ethernet_interfaces: { ether1: { mtu: 9000 } }
`,
    },
  },
  check,
};
