import { getOrMake } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { quote } from "../../../core/wording.ts";
import { namesIn } from "../../../network/selectors/fold.ts";
import { isMikroTikName } from "../../../network/selectors/port-name.ts";
import { asLiteral, withBrackets } from "../../../network/selectors/respell.ts";
import { expandSelector, type Item, itemsOf } from "../../../network/selectors/selector.ts";
import { portCheck, type Rule } from "../../rule.ts";

/** `ether1-ether`, or `etherl-ether4` with a letter for a digit. */
const TYPE_TWICE = /^([a-z]{2,})[\dlio]*-\1[\dlio]*$/i;

type Doubt = Pick<Problem, "message" | "hint">;

/** Devices that have the same selector share its set of names. */
const doubts = new WeakMap<ReadonlySet<string>, readonly Doubt[]>();

/** A selector that the grammar reads in another way than it was most likely meant. */
const check = portCheck(function* ({ stanzas, grammar }) {
  if (grammar !== expandSelector) return;
  for (const { kind, selector, at, names } of stanzas) {
    const isSelector = kind !== "bridge" && kind !== "VLAN interface";
    if (!isSelector || names.size === 0 || !/[-=]/.test(selector)) continue;
    for (const doubt of getOrMake(doubts, names, () => doubtsAbout(selector, names)))
      yield { at, ...doubt };
  }
});

function doubtsAbout(selector: string, names: ReadonlySet<string>): Doubt[] {
  const items = [...itemsOf(selector)];
  return items.flatMap((item, i) => {
    const doubt = item.text.startsWith("=")
      ? cutName(selector, item, items[i + 1])
      : literalHyphen(item, items.length > 1 ? namesIn(item.text, expandSelector) : names);
    return doubt && !item.excludes ? doubt : [];
  });
}

/** In `Gi[1-2]/0/1-24` the last hyphen is literal, since the item has brackets. */
function literalHyphen({ text }: Item, names: ReadonlySet<string>): Doubt | undefined {
  const [name = ""] = names;
  const message = `${quote(name)} is read as the name of one port`;
  const literal = `For a port of just this name, write ${quote(asLiteral(name))}.`;
  if (TYPE_TWICE.test(name))
    return {
      message,
      hint: `A range has a number at each end, and is either all in brackets or has none. ${literal}`,
    };
  if (!text.includes("[")) return undefined;
  const range = withBrackets(text);
  const ascends = range.replace(/[[\]]/g, "") === text.replace(/[[\]]/g, "");
  const grows = namesIn(range, expandSelector).size > names.size;
  if (!ascends || !grows || isMikroTikName(name)) return undefined;
  return {
    message,
    hint: `Outside brackets a hyphen is literal. Did you mean ${quote(range)}? ${literal}`,
  };
}

/** `=stack link, left` reads as prose, but its comma starts a second port. */
function cutName(selector: string, item: Item, next: Item | undefined): Doubt | undefined {
  const isProse = next && /\S\s/.test(item.text.slice(1)) && selector[next.start - 1] === " ";
  if (!isProse || next.excludes || !/^[^=\d]+$|^[a-z]+ \d+$/i.test(next.text)) return undefined;
  const whole = selector.slice(item.start + 1, next.end);
  return {
    message: `the comma makes ${quote(next.text)} a port of its own`,
    hint: `For one port, write ${quote(asLiteral(whole))}. For two, write ${quote(`${item.text},=${next.text}`)}.`,
  };
}

export const unexpandedRange: Rule<"unexpanded-range"> = {
  code: "unexpanded-range",
  severity: "warning",
  summary: "A selector seems to name other ports than were meant",
  why: "The spec would give ports with odd names, and none of those that were meant.",
  fix: "Write the range in full, or put `=` before a name that is meant.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  Gi[1-2]/0/1-24: { mtu: 9216 }
`,
    },
  },
  check,
};
