import { quote } from "../../diagnostics/suggest.ts";
import { isNull, scalarIn } from "../../model/node.ts";
import { groupsByClaim, sectionsOf } from "../../ports/model.ts";
import { lacksSection, mayBeUnread } from "../hold-back.ts";
import { portRule } from "../rule.ts";

/** An entry that says only `absent: true` about ports that nothing else names. */
export const uselessAbsent = portRule(function* (ports, subject) {
  for (const section of sectionsOf(ports)) {
    if (!section.groups.some(({ absent }) => absent)) continue;
    for (const [claim, groups] of groupsByClaim(section)) {
      const at = claim.settings.get("absent");
      if (!at || scalarIn(at.value) !== true) continue;
      if ([...claim.settings.values()].some((entry) => entry !== at && !isNull(entry.value)))
        continue;
      const isNeeded = groups.some(
        ({ claims, names }) =>
          claims.some((other) => other !== claim && other.layer >= 0) ||
          names.some((name) => mayBeUnread(section, name)),
      );
      if (isNeeded || lacksSection(subject, "ethernet_interfaces", "bridge_interfaces")) continue;
      yield {
        code: "useless-absent",
        at,
        message: `absent removes nothing, since nothing else here names ${quote(claim.selector)}`,
        hint: "Check the spelling against the entry that it should take back, or remove it.",
      };
    }
  }
});
