import { isNull, scalarIn } from "../../../core/node.ts";
import { quote } from "../../../core/wording.ts";
import { groupsByStanza, sectionsWithAbsent } from "../../../network/resolve/model.ts";
import { lacksSection, mayBeUnread } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";

/** An entry that says only `absent: true` about ports that nothing else names. */
const check = portCheck(function* (ports, subject) {
  for (const section of sectionsWithAbsent(ports)) {
    for (const [stanza, groups] of groupsByStanza(section)) {
      const at = stanza.settings.get("absent");
      if (!at || scalarIn(at.value) !== true) continue;
      if ([...stanza.settings.values()].some((entry) => entry !== at && !isNull(entry.value)))
        continue;
      const isNeeded = groups.some(
        ({ stanzas, names }) =>
          stanzas.some((other) => (other.written ?? other) !== stanza && other.names.size > 0) ||
          names.some((name) => mayBeUnread(section, name)),
      );
      if (isNeeded || lacksSection(subject, "ethernet_interfaces", "bridge_interfaces")) continue;
      yield {
        at,
        message: `absent removes nothing, since nothing else here names ${quote(stanza.selector)}`,
        hint: "Check the spelling against the entry that it should take back, or remove it.",
      };
    }
  }
});

export const uselessAbsent: Rule<"useless-absent"> = {
  code: "useless-absent",
  severity: "warning",
  summary: "absent removes nothing",
  why: "The port that it was meant to remove is still there.",
  fix: "Correct the name, or remove the entry.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  ether1-ether8:
  ehter8: { absent: true }
`,
    },
  },
  check,
};
