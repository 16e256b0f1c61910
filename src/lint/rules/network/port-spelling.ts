import { getOrMake } from "../../../core/collections.ts";
import { quote } from "../../../core/wording.ts";
import { type Group, ownStanzaOf, sectionsOf } from "../../../network/resolve/model.ts";
import { canonicalName } from "../../../network/selectors/port-type.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

/** Devices mostly have the same names, and working these out is most of the check. */
const canonicalNames = new Map<string, string>();

const check = portCheck((ports) => {
  const tally = new Tally();
  const seen = new Set<string>();
  const firsts = new Map<string, { name: string; group: Group }>();
  for (const { groups } of sectionsOf(ports)) {
    for (const group of groups) {
      for (const name of group.absent ? [] : group.names) {
        if (seen.has(name)) continue;
        seen.add(name);
        const canonical = getOrMake(canonicalNames, name, () => canonicalName(name));
        const first = getOrMake(firsts, canonical, () => ({ name, group }));
        if (first.name === name) continue;
        const [at, other] = [ownStanzaOf(group).at, ownStanzaOf(first.group).at];
        tally.add([at, other], [], () => ({
          at,
          message: `${quote(name)} and ${quote(first.name)} seem to be one port`,
          hint: "Spell it the same way everywhere. Each spelling gets rows of its own.",
          related: [{ at: other, message: "the other spelling" }],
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
