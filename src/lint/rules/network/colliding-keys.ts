import { quote } from "../../../core/diagnostics/suggest.ts";
import { inOrder, type Span } from "../../../core/source.ts";
import { placeOf } from "../../../network/resolve/model.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { duplicateRow } from "../recipes.ts";

/** Bridge `a` with port `b/1`, and bridge `a/b` with port `1`, would both be keyed `a/b/1`. */
const check = portCheck(function* ({ bridges }) {
  if (!bridges.some(({ name }) => name.includes("/"))) return;
  const places = new Map<string, Span>();
  for (const { name, members } of bridges) {
    for (const [port, group] of members.ports) {
      const key = `${name}/${port}`;
      const other = places.get(key);
      places.set(key, placeOf(group));
      if (!other) continue;
      const [first, at] = inOrder(other, placeOf(group), (span) => span);
      yield {
        at,
        message: `two members would have the key ${quote(key)}`,
        hint: "Rename the bridge whose name has a slash.",
        related: [{ at: first, message: "the other one" }],
      };
      return;
    }
  }
});

export const collidingKeys: Rule<"duplicate-row"> = { ...duplicateRow, check };
