import { spanWithin } from "../../diagnostics/span-within.ts";
import { quote } from "../../diagnostics/suggest.ts";
import { portRule } from "../rule.ts";

export const repeatedPort = portRule(function* ({ written }) {
  for (const { at, selector, repeats } of written) {
    for (const { name, range } of repeats) {
      yield {
        code: "repeated-port",
        at: spanWithin(at, selector, range),
        message: `this selector names ${quote(name)} twice`,
        hint: "It counts once. Remove the repeat, or correct it if another port was meant.",
      };
    }
  }
});
