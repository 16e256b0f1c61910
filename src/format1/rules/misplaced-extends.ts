import { entriesIn, oneOrMany } from "../../core/node.ts";
import type { Check, Rule } from "../../lint/rule.ts";
import { isPath } from "../resemblance.ts";
import { misplacedField } from "./misplaced-field.ts";

/** Indented, `extends` would pass as a setting or a variable, and a whole layer would be missing. */
const check: Check = function* ({ merged, ports }) {
  const maps = [
    entriesIn(merged.get("vars")?.value),
    ...(ports?.stanzas ?? []).map(({ settings }) => settings),
  ];
  for (const entries of maps) {
    const at = entries.get("extends");
    if (!at || !oneOrMany(at.value).some(isPath)) continue;
    const message = "extends brings in no layer at this level";
    yield { at, message, hint: "Move it to the top level." };
  }
};

export const misplacedExtends: Rule<"misplaced-field"> = { ...misplacedField, check };
