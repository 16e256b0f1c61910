import type { Report } from "../diagnostics/report.ts";
import { type Entries, entriesIn, given, stringIn } from "../model/node.ts";
import { expandSelector, type Grammar } from "../ranges/selector.ts";
import type { VlanNames } from "../ranges/vlan-list.ts";
import { readVlanNames } from "../ranges/vlans.ts";

/** How the merged spec reads ranges. Undefined if that is unknown, since its own keys are at fault. */
export async function readRanges(
  merged: Entries,
  report: Report,
): Promise<{ grammar: Grammar; vlanNames: VlanNames } | undefined> {
  const [names, regex] = [
    merged.get("vlan_names")?.value,
    given(merged, "interface_range_regex")?.value,
  ];
  const vlanNames = readVlanNames(entriesIn(names), report);
  if (names?.kind === "fault" || regex?.kind === "fault") return undefined;
  const pattern = stringIn(regex);
  if (!regex || !pattern) return { grammar: expandSelector, vlanNames };

  const { regexGrammar } = await import("../ranges/regex-grammar.ts");
  const grammar = report.attempt(regex, pattern, () => regexGrammar(pattern));
  return grammar && { grammar, vlanNames };
}
