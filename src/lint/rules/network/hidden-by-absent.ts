import { quote } from "../../../core/diagnostics/suggest.ts";
import { given } from "../../../core/node.ts";
import { type Group, groupsByClaim, sectionsOf } from "../../../network/resolve/model.ts";
import { type Claim, isAbove } from "../../../network/selectors/overlap.ts";
import { portCheck, type Rule } from "../../rule.ts";

/** Settings on top of `absent: true`. Their author expects a port, and gets none. */
const check = portCheck(function* (ports) {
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
        at: claim.at,
        message: `${quote(claim.selector)} gives no rows, since it inherits absent: true`,
        hint: "Add absent: false to bring it back, or remove this entry.",
        related: [{ at: cause, message: "made absent here" }],
      };
    }
  }
});

export const hiddenByAbsent: Rule<"hidden-by-absent"> = {
  code: "hidden-by-absent",
  severity: "warning",
  summary: "Settings are written for a port that stays absent",
  why: "`absent` is inherited like any setting, so these settings give no port.",
  fix: "Add `absent: false`.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1-ether8: { mtu: 9216, absent: true }
  ether7: { comment: storage }
`,
    },
  },
  check,
};
