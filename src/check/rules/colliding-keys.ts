import { quote } from "../../diagnostics/suggest.ts";
import { inOrder, type Span } from "../../model/source.ts";
import { placeOf } from "../../ports/model.ts";
import { portRule } from "../rule.ts";

/** Bridge `a` with port `b/1`, and bridge `a/b` with port `1`, would both be keyed `a/b/1`. */
export const collidingKeys = portRule(function* ({ bridges }) {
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
        code: "duplicate-row",
        at,
        message: `two members would have the key ${quote(key)}`,
        hint: "Rename the bridge whose name has a slash.",
        related: [{ at: first, message: "the other one" }],
      };
      return;
    }
  }
});
