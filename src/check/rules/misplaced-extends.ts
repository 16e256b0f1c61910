import { entriesIn, oneOrMany } from "../../model/node.ts";
import type { Rule } from "../rule.ts";
import { isPath } from "../shapes.ts";

/** Indented, `extends` would pass as a setting or a variable, and a whole layer would be missing. */
export const misplacedExtends: Rule = function* ({ merged, ports }) {
  const maps = [
    entriesIn(merged.get("vars")?.value),
    ...(ports?.written ?? []).map(({ settings }) => settings),
  ];
  for (const entries of maps) {
    const at = entries.get("extends");
    if (!at || !oneOrMany(at.value).some(isPath)) continue;
    const message = "extends brings in no layer at this level";
    yield { code: "misplaced-field", at, message, hint: "Move it to the top level." };
  }
};
