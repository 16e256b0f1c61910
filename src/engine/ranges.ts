import type { Report } from "../core/diagnostics/report.ts";
import { nearMiss, quote } from "../core/diagnostics/suggest.ts";
import { type Entries, entriesIn, given, stringIn } from "../core/node.ts";
import { expandSelector, type Grammar } from "../network/selectors/selector.ts";
import { BROKEN_NAME, readVlanNames } from "../network/vlans/read-vlans.ts";
import type { VlanNames } from "../network/vlans/vlan-list.ts";
import type { Spec } from "../spec/spec.ts";

/** How the merged spec reads ranges. Undefined if that is unknown, since its own keys are at fault. */
export async function readRanges(
  { merged, data }: Spec,
  isRead: (name: string) => boolean,
  report: Report,
): Promise<{ grammar: Grammar; vlanNames: VlanNames } | undefined> {
  const [names, regex] = [
    merged.get("vlan_names")?.value,
    given(merged, "interface_range_regex")?.value,
  ];
  const vlanNames = withMisspelt(readVlanNames(entriesIn(names), report), data, isRead, report);
  if (names?.kind === "fault" || regex?.kind === "fault") return undefined;
  const pattern = stringIn(regex);
  if (!regex || !pattern) return { grammar: expandSelector, vlanNames };

  const { regexGrammar } = await import("../network/selectors/regex-grammar.ts");
  const grammar = report.attempt(regex, pattern, () => regexGrammar(pattern));
  return grammar && { grammar, vlanNames };
}

/** A name that only a near miss of `vlan_names` defines is one fault there, not one at each use. */
function withMisspelt(
  names: VlanNames,
  data: Entries,
  isRead: (name: string) => boolean,
  report: Report,
): VlanNames {
  const stray = [...data].find(
    ([key, { value }]) => value.kind === "map" && nearMiss(key, ["vlan_names"]) && !isRead(key),
  );
  if (!stray) return names;
  const [key, at] = stray;
  return {
    known: new Map([...entriesIn(at.value), ...names.known]),
    get(name) {
      if (names.known.has(name)) return names.get(name);
      const message = `${quote(key)} is not vlan_names, so the names in it are unknown`;
      report.add({ code: "misspelt-section", at, message, hint: "Did you mean vlan_names?" });
      throw BROKEN_NAME;
    },
  };
}
