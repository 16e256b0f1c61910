import { given } from "../../../core/node.ts";
import { quote } from "../../../core/wording.ts";
import { type Group, groupsByStanza, sectionsWithAbsent } from "../../../network/resolve/model.ts";
import { isAbove, type Stanza } from "../../../network/selectors/overlap.ts";
import { portCheck, type Rule } from "../../rule.ts";

/** Settings on top of `absent: true`. Their author expects a port, and gets none. */
const check = portCheck(function* (ports) {
  const remover = (group: Group): Stanza | undefined =>
    group.absent ? group.stanzas.findLast(({ settings }) => given(settings, "absent")) : undefined;
  for (const section of sectionsWithAbsent(ports)) {
    for (const [stanza, groups] of groupsByStanza(section)) {
      const removers = groups.map(remover);
      const cause = removers[0]?.settings.get("absent");
      if (!cause || !removers.every((other) => other && other.layer >= 0 && isAbove(stanza, other)))
        continue;
      yield {
        at: stanza.at,
        message: `${quote(stanza.selector)} gives no rows, since it inherits absent: true`,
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
tf-unfold: 2
ethernet_interfaces:
  ether1-ether8: { mtu: 9216, absent: true }
  ether7: { description: storage }
`,
    },
  },
  check,
};
