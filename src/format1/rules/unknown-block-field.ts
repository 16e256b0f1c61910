import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { entriesIn, isNull } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import { portCheck, type Rule } from "../../lint/rule.ts";
import { unknownField } from "../../lint/rules/shape.ts";
import { otherMode } from "../../network/resolve/mode.ts";
import { MODES, type Mode } from "../../network/settings/fields.ts";
import { KNOWN_BLOCK_FIELDS } from "../ports.ts";

/** `access` and `trunk` are closed, since a misspelt field there would drop VLANs. */
const check = portCheck(function* ({ stanzas }) {
  for (const { kind, settings } of stanzas) {
    for (const mode of kind === "member" ? MODES : []) {
      for (const [name, at] of entriesIn(settings.get(mode)?.value)) {
        if (KNOWN_BLOCK_FIELDS[mode].has(name) || isNull(at.value)) continue;
        yield {
          at,
          message: `${quote(name)} is not a field of ${mode}`,
          hint: hintFor(name, mode),
        };
      }
    }
  }
});

function hintFor(name: string, mode: Mode): string {
  const fields = [...KNOWN_BLOCK_FIELDS[mode].keys()];
  if (KNOWN_BLOCK_FIELDS[otherMode(mode)].has(name))
    return `It belongs in ${otherMode(mode)}; ${mode} has ${fields.join(" and ")}.`;
  const longer = fields.find((field) => name.length > 3 && field.startsWith(name));
  return longer ? `Did you mean ${quote(longer)}?` : didYouMean(name, fields);
}

export const unknownBlockField: Rule<"unknown-field"> = { ...unknownField, check };
