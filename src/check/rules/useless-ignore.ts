import { ERRORS, WARNINGS } from "../../diagnostics/codes.ts";
import { didYouMean, quote } from "../../diagnostics/suggest.ts";
import { ignoresOf } from "../ignores.ts";
import type { Rule } from "../rule.ts";

export const uselessIgnore: Rule = function* ({ merged }) {
  for (const { code, place: at } of ignoresOf(merged)) {
    if (Object.hasOwn(ERRORS, code)) {
      yield {
        code: "useless-ignore",
        at,
        message: `${code} is an error, and errors cannot be silenced`,
        hint: "Remove this item.",
      };
    } else if (!Object.hasOwn(WARNINGS, code)) {
      yield {
        code: "useless-ignore",
        at,
        message: `there is no warning ${quote(code)}`,
        hint: didYouMean(code, Object.keys(WARNINGS)),
      };
    }
  }
};
