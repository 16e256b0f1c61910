import { quote } from "../../../core/diagnostics/suggest.ts";
import { isMikroTikName } from "../../../network/selectors/port-name.ts";
import { expandSelector } from "../../../network/selectors/selector.ts";
import { portCheck, type Rule } from "../../rule.ts";

/** `ether1-ether`, or `etherl-ether4` with a letter for a digit. */
const TYPE_TWICE = /^([a-z]{2,})[\dlio]*-\1[\dlio]*$/i;
/** In `Gi[1-2]/0/1-24` the last hyphen is literal, since the item has brackets. */
const AFTER_BRACKETS = /\][^,[]*?(?<!\d)(\d+)-(\d+)\s*(?=,|$)/;

/** A selector that the grammar reads as one name, though it was most likely meant as a range. */
const check = portCheck(function* ({ written, grammar }) {
  if (grammar !== expandSelector) return;
  for (const { kind, selector, at, names } of written) {
    if (kind === "bridge" || !selector.includes("-")) continue;
    const [, from, to] = AFTER_BRACKETS.exec(selector) ?? [];
    const ending = Number(from) < Number(to) ? `${from}-${to}` : undefined;
    const name = [...names].find(
      (port) =>
        (TYPE_TWICE.test(port) || (ending && port.endsWith(ending) && !isMikroTikName(port))) &&
        !selector.includes(`=${port}`),
    );
    if (name === undefined) continue;
    const range = ending
      ? `Outside brackets a hyphen is literal. For a range, write [${ending}].`
      : "A range has a number at each end, and is either all in brackets or has none.";
    yield {
      at,
      message: `${quote(name)} is read as the name of one port`,
      hint: `${range} For a port of just this name, write ${quote(`=${name}`)}.`,
    };
  }
});

export const unexpandedRange: Rule<"unexpanded-range"> = {
  code: "unexpanded-range",
  severity: "warning",
  summary: "A selector looks like a range, but is one name",
  why: "The spec would give one port with an odd name, and none of those that were meant.",
  fix: "Write the range in full, or put `=` before a name that is meant.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  Gi[1-2]/0/1-24: { mtu: 9216 }
`,
    },
  },
  check,
};
