import { nearMiss } from "../../core/diagnostics/suggest.ts";
import { scalarIn } from "../../core/node.ts";
import type { Check, Rule } from "../../lint/rule.ts";
import { misspeltField } from "../../lint/rules/shape.ts";
import { MARKER } from "../../spec/keys.ts";

/** With a typo in its marker, a spec of format 2 is read as format 1, which skips its new keys. */
const check: Check = function* ({ data, isRead }) {
  for (const [name, at] of data) {
    const isMarker = name === MARKER || nearMiss(name, [MARKER]);
    if (!isMarker || isRead(name) || !/^v?2(?:\.0)?$/.test(String(scalarIn(at.value)))) continue;
    const message = "this is not the marker of format 2, so the spec is read as format 1";
    yield { at, message, hint: `Write exactly ${MARKER}: 2, with no quotes.` };
  }
};

export const misspeltMarker: Rule<"misspelt-field"> = { ...misspeltField, check };
