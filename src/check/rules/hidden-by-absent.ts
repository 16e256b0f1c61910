import { quote } from "../../diagnostics/suggest.ts";
import { given } from "../../model/node.ts";
import { type Group, groupsByClaim, sectionsOf } from "../../ports/model.ts";
import { type Claim, isAbove } from "../../ranges/overlap.ts";
import { portRule } from "../rule.ts";

/** Settings on top of `absent: true`. Their author expects a port, and gets none. */
export const hiddenByAbsent = portRule(function* (ports) {
  const remover = (group: Group): Claim | undefined =>
    group.absent ? group.claims.findLast(({ settings }) => given(settings, "absent")) : undefined;
  for (const section of sectionsOf(ports)) {
    if (!section.groups.some(({ absent }) => absent)) continue;
    for (const [claim, groups] of groupsByClaim(section)) {
      const removers = groups.map(remover);
      const cause = removers[0]?.settings.get("absent");
      if (!cause || !removers.every((other) => other && other.layer >= 0 && isAbove(claim, other)))
        continue;
      yield {
        code: "hidden-by-absent",
        at: claim.at,
        message: `${quote(claim.selector)} gives no rows, since it inherits absent: true`,
        hint: "Add absent: false to bring it back, or remove this entry.",
        related: [{ at: cause, message: "made absent here" }],
      };
    }
  }
});
