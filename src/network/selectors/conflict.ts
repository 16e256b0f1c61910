import type { Finding } from "../../core/diagnostics/finding.ts";
import { toJson } from "../../core/json.ts";
import { toValue } from "../../core/node.ts";
import { inOrder } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import type { Assignment, Conflict } from "./overlap.ts";

/** Says what two selectors disagree on for `ports`, and points at both. */
export function conflictFinding({ path, assignments }: Conflict, ports: string): Finding {
  const [first, second] = inOrder(...assignments, ({ entry }) => entry);
  const jsonOf = ({ entry }: Assignment): string =>
    quote(toJson(toValue(entry.value))).slice(1, -1);
  return {
    code: "overlap-conflict",
    at: second.entry,
    message: `${quote(second.stanza.selector)} and ${quote(first.stanza.selector)} disagree on ${path.join(".")} for ${ports}: ${jsonOf(second)} or ${jsonOf(first)}`,
    hint: "Neither selector lies within the other, so neither wins. Take those ports out of one with !, or settle it in an entry for just those ports.",
    related: [{ at: first.entry, message: "the other value" }],
  };
}
