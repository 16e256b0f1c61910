import { entriesIn, given } from "../../model/node.ts";
import { BLOCK_FIELDS, MODES } from "../../ports/fields.ts";
import { portRule } from "../rule.ts";

export const vlansOutsideBridge = portRule(function* ({ written }) {
  for (const { kind, settings } of written) {
    for (const mode of kind === "interface" ? MODES : []) {
      const at = settings.get(mode);
      if (!at || ![...BLOCK_FIELDS[mode].keys()].some((name) => given(entriesIn(at.value), name)))
        continue;
      yield {
        code: "vlans-outside-bridge",
        at,
        message: `on an interface, ${mode} passes through as a setting and gives no VLAN rows`,
        hint: "Move it to this port under a bridge's members.",
      };
    }
  }
});
