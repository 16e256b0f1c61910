import { spanWithin } from "../../../core/diagnostics/span-within.ts";
import { quote } from "../../../core/diagnostics/suggest.ts";
import { portCheck, type Rule } from "../../rule.ts";

const check = portCheck(function* ({ stanzas }) {
  for (const { at, selector, repeats } of stanzas) {
    for (const { name, range } of repeats) {
      yield {
        at: spanWithin(at, selector, range),
        message: `this selector names ${quote(name)} twice`,
        hint: "It counts once. Remove the repeat, or correct it if another port was meant.",
      };
    }
  }
});

export const repeatedPort: Rule<"repeated-port"> = {
  code: "repeated-port",
  severity: "warning",
  summary: "A selector names a port twice",
  why: "The repeat often stands where another port was meant.",
  fix: "Remove or correct it.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1-ether4,ether3: { mtu: 9216 }
`,
    },
  },
  check,
};
