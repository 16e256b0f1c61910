import { sectionsOf } from "../../ports/model.ts";
import { conflictFinding } from "../../ranges/conflict.ts";
import { mayBeUnread } from "../hold-back.ts";
import { portRule } from "../rule.ts";
import { Tally } from "../tally.ts";

export const overlapConflict = portRule((ports) => {
  const tally = new Tally();
  for (const section of sectionsOf(ports)) {
    for (const { conflicts, names } of section.groups) {
      for (const conflict of conflicts) {
        // A selector that could not be read may be the narrower one that settles it.
        const open = names.filter((name) => !mayBeUnread(section, name));
        const places = conflict.setters.map(({ entry }) => entry);
        if (open.length > 0) tally.add(places, open, (folded) => conflictFinding(conflict, folded));
      }
    }
  }
  return tally.findings();
});
