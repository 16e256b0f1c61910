import { entriesIn, given } from "../../core/node.ts";
import { portCheck, type Rule } from "../../lint/rule.ts";
import { MODES } from "../../network/settings/fields.ts";
import { KNOWN_BLOCK_FIELDS } from "../ports.ts";

const check = portCheck(function* ({ stanzas }) {
  for (const { kind, settings } of stanzas) {
    for (const mode of kind === "interface" ? MODES : []) {
      const at = settings.get(mode);
      if (
        !at ||
        ![...KNOWN_BLOCK_FIELDS[mode].keys()].some((name) => given(entriesIn(at.value), name))
      )
        continue;
      yield {
        at,
        message: `on an interface, ${mode} passes through as a setting and gives no VLAN rows`,
        hint: "Move it to this port under a bridge's members.",
      };
    }
  }
});

export const vlansOutsideBridge: Rule<"vlans-outside-bridge"> = {
  code: "vlans-outside-bridge",
  severity: "warning",
  summary: "VLANs are set on an interface, where they make no rows",
  why: "Only a bridge's members give rows in the VLAN tables.",
  fix: "Move the block under `members`.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1: { mode: access, access: { vlan_id: 10 } }
`,
    },
  },
  check,
};
