import { given } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import { portCheck, type Rule } from "../../lint/rule.ts";
import { misplacedField } from "./misplaced-field.ts";

const ADDED_TO_ROWS = ["bridge", "interface", "pvid", "tagged_vlans"];

const check = portCheck(function* ({ stanzas }, { isBlamed }) {
  for (const { settings } of stanzas.filter(({ kind, at }) => kind === "member" && !isBlamed(at))) {
    for (const name of ADDED_TO_ROWS) {
      const at = given(settings, name);
      if (!at) continue;
      yield {
        at,
        message: `${quote(name)} is a field that bridge_ports adds to every row`,
        hint: "Give the setting another name. VLANs come from access.vlan_id, trunk.native_vlan_id and trunk.vlans.",
      };
    }
  }
});

/** The row could hold only one of the two values, so this is no guess and cannot be silenced. */
export const rowField: Rule<"misplaced-field"> = { ...misplacedField, isGuess: undefined, check };
