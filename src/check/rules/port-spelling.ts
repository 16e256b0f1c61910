import { quote } from "../../diagnostics/suggest.ts";
import { getOrMake } from "../../model/collections.ts";
import type { Span } from "../../model/source.ts";
import { ownClaimOf, sectionsOf } from "../../ports/model.ts";
import { canonicalName } from "../port-type.ts";
import { portRule } from "../rule.ts";
import { Tally } from "../tally.ts";

export const portSpelling = portRule((ports) => {
  const tally = new Tally();
  const seen = new Set<string>();
  const firsts = new Map<string, { name: string; at: Span }>();
  for (const { groups } of sectionsOf(ports)) {
    for (const group of groups.filter(({ absent }) => !absent)) {
      const { at } = ownClaimOf(group);
      for (const name of group.names) {
        if (seen.has(name)) continue;
        seen.add(name);
        const first = getOrMake(firsts, canonicalName(name), () => ({ name, at }));
        if (first.name === name) continue;
        tally.add([at, first.at], [], () => ({
          code: "port-spelling",
          at,
          message: `${quote(name)} and ${quote(first.name)} seem to be one port`,
          hint: "Spell it the same way everywhere. Each spelling gets rows of its own.",
          related: [{ at: first.at, message: "the other spelling" }],
        }));
      }
    }
  }
  return tally.findings();
});
