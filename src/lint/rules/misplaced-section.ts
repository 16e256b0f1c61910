import type { Problem } from "../../core/diagnostics/finding.ts";
import { type Entries, type Entry, entriesIn, isBlank } from "../../core/node.ts";
import { NETWORK_KEYS } from "../../spec/keys.ts";
import type { Check, Rule } from "../rule.ts";

/** The top-level keys that make rows or check them. */
const SECTIONS = [...NETWORK_KEYS, "devices", "links", "tables", "checks"];
/** Those of them that are also natural names for data. */
const COMMON_WORDS = ["vlans", "vlan_names", "platform", "devices", "links", "tables", "checks"];
/** The top-level keys that take any key, and so cannot refuse a section. */
const OPEN_SECTIONS = ["data", "vars", "locals"];

// A line that is indented too far is left with no value, since its entries become its siblings.
const check: Check = function* ({ layers }) {
  const hasSections = layers.some(({ entries }) => SECTIONS.some((key) => entries.has(key)));
  for (const { entries } of layers) {
    const isLacking = (key: string): boolean => SECTIONS.includes(key) && !entries.has(key);
    const loaded = entriesIn(entries.get("load")?.value);
    for (const parent of OPEN_SECTIONS) {
      const children = [...entriesIn(entries.get(parent)?.value)];
      for (const [key, at] of children) {
        const isSuspect =
          isBlank(at) || (parent === "data" && !(hasSections && COMMON_WORDS.includes(key)));
        if (!isLacking(key) || !isSuspect) continue;
        yield parent === "data" && loaded.has(key)
          ? loadedAsData(key, at)
          : problem(key, at, parent);
      }
      for (const [, child] of children.slice(0, -1)) {
        const [key, at] = lastLineOf(entriesIn(child.value)) ?? [];
        if (key && at && isLacking(key) && isBlank(at)) yield problem(key, at, parent);
      }
    }
    for (const { value } of entriesIn(entries.get("bridge_interfaces")?.value).values()) {
      const bridge = entriesIn(value);
      const at = entriesIn(bridge.get("extra")?.value).get("members");
      if (at && isBlank(at) && !bridge.has("members")) yield problem("members", at, "extra");
    }
  }
};

function lastLineOf(entries: Entries): [string, Entry] | undefined {
  const last = [...entries].at(-1);
  return last && (lastLineOf(entriesIn(last[1].value)) ?? last);
}

function problem(key: string, at: Entry, parent: string): Problem {
  return {
    at,
    message: `${key} is indented under ${parent}, where it gives no rows`,
    hint: `Indent it less, so that it is no part of ${parent}.`,
  };
}

function loadedAsData(key: string, at: Entry): Problem {
  return {
    at,
    message: `${key} is loaded as data, where it gives no rows`,
    hint: `To keep the section in that file, put it under the key ${key} there, and name the file in extends.`,
  };
}

export const misplacedSection: Rule<"misplaced-section"> = {
  code: "misplaced-section",
  severity: "warning",
  summary: "A section is indented under your own data",
  why: "`data`, `vars`, `locals` and `extra` take any key, so a section such as `tables` that is indented under one of them is read as your own value.",
  fix: "Correct the indentation, or silence the warning if the key is your own.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: [web, db]
  tables:
    machines:
      each: host in hosts
`,
    },
  },
  check,
};
