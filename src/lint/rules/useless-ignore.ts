import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { quote } from "../../core/wording.ts";
import { ignoresOf } from "../ignores.ts";
import type { Check, Rule } from "../rule.ts";

const check: Check = function* ({ merged, allRules }) {
  const canSilence = ({ severity, isGuess }: Rule): boolean => severity === "warning" || !!isGuess;
  for (const { code, place: at } of ignoresOf(merged)) {
    const rule = allRules.find((known) => known.code === code);
    if (!rule) {
      const codes = allRules.filter(canSilence).map((known) => known.code);
      yield { at, message: `there is no warning ${quote(code)}`, hint: didYouMean(code, codes) };
    } else if (!canSilence(rule)) {
      yield {
        at,
        message: `${code} is an error that cannot be silenced`,
        hint: "Remove this item.",
      };
    }
  }
};

export const uselessIgnore: Rule<"useless-ignore"> = {
  code: "useless-ignore",
  severity: "warning",
  summary: "lint.ignore names a code that it cannot silence",
  why: "The item silences nothing.",
  fix: "Correct the code, or remove the item.",
  example: {
    files: {
      "spec.yaml": `
lint:
  ignore: [{ code: mtu-below-brige }]
`,
    },
  },
  check,
};
