import { getOrMake } from "../../../core/collections.ts";
import { quote } from "../../../core/diagnostics/suggest.ts";
import type { Span } from "../../../core/source.ts";
import { ownStanzaOf, sectionsOf } from "../../../network/resolve/model.ts";
import { canonicalName } from "../../../network/selectors/port-type.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const check = portCheck((ports) => {
  const tally = new Tally();
  const seen = new Set<string>();
  const firsts = new Map<string, { name: string; at: Span }>();
  for (const { groups } of sectionsOf(ports)) {
    for (const group of groups.filter(({ absent }) => !absent)) {
      const { at } = ownStanzaOf(group);
      for (const name of group.names) {
        if (seen.has(name)) continue;
        seen.add(name);
        const first = getOrMake(firsts, canonicalName(name), () => ({ name, at }));
        if (first.name === name) continue;
        tally.add([at, first.at], [], () => ({
          at,
          message: `${quote(name)} and ${quote(first.name)} seem to be one port`,
          hint: "Spell it the same way everywhere. Each spelling gets rows of its own.",
          related: [{ at: first.at, message: "the other spelling" }],
        }));
      }
    }
  }
  return tally.problems();
});

export const portSpelling: Rule<"port-spelling"> = {
  code: "port-spelling",
  severity: "warning",
  summary: "One port is spelled in two ways",
  why: "Each spelling gets its own rows, so two resources would fight over one port.",
  fix: "Use one spelling.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  GigabitEthernet1/0/1-24: { mtu: 9216 }
  Gi1/0/7: { description: storage }
`,
    },
  },
  check,
};
