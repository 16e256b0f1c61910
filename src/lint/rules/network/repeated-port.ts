import { spanWithin } from "../../../core/diagnostics/span-within.ts";
import { repeatOf } from "../../../network/selectors/read-selector.ts";
import { portCheck, type Rule } from "../../rule.ts";

const check = portCheck(function* ({ stanzas }) {
  for (const { at, selector, repeats } of stanzas) {
    for (const { name, range } of repeats) {
      yield { at: spanWithin(at, selector, range), ...repeatOf(name) };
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
tf-unfold: 2
ethernet_interfaces:
  ether1-ether4,ether3: { mtu: 9216 }
`,
    },
  },
  check,
};
