import { sectionsOf } from "../../../network/resolve/model.ts";
import { conflictFinding } from "../../../network/selectors/conflict.ts";
import { mayBeUnread } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const check = portCheck((ports) => {
  const tally = new Tally();
  for (const section of sectionsOf(ports)) {
    for (const { conflicts, names } of section.groups) {
      for (const conflict of conflicts) {
        // A selector that could not be read may be the narrower one that settles it.
        const open = names.filter((name) => !mayBeUnread(section, name));
        const places = conflict.assignments.map(({ entry }) => entry);
        if (open.length > 0) tally.add(places, open, (folded) => conflictFinding(conflict, folded));
      }
    }
  }
  for (const { conflicts, names } of ports.vlans?.groups ?? []) {
    for (const conflict of conflicts) {
      const places = conflict.assignments.map(({ entry }) => entry);
      tally.add(places, names, (folded) => ({
        ...conflictFinding(conflict, `VLAN ${folded}`),
        hint: "Neither list lies within the other, so neither wins. Take those VLANs out of one with except.",
      }));
    }
  }
  return tally.problems();
});

export const overlapConflict: Rule<"overlap-conflict"> = {
  code: "overlap-conflict",
  severity: "error",
  summary: "Overlapping selectors disagree",
  why: "The order of keys never matters, so nothing says which of the two wins.",
  fix: "Exclude the ports from one, or settle it in a narrower entry.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  ether1-ether8: { mtu: 1500 }
  ether7-ether12: { mtu: 9216 }
`,
    },
  },
  check,
};
