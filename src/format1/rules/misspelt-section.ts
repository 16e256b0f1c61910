import type { Problem } from "../../core/diagnostics/finding.ts";
import { nearMiss } from "../../core/diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull, oneOrMany, stringIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import type { Check, Rule } from "../../lint/rule.ts";
import { RESERVED_KEYS } from "../layer.ts";
import { modeIn } from "../ports.ts";
import {
  type Fits,
  hasMembers,
  holds,
  isMember,
  isPath,
  isRecipe,
  isSettings,
} from "../resemblance.ts";
import { anchorOf, strayKeys } from "../stray-keys.ts";

const anything: Fits = () => true;
const isBlock: Fits = (value) => value.kind === "map";

/** The names that hold rows. A near miss counts if its value fits too: `cables` is not `tables`. */
const TOP_LEVEL = new Map<string, Fits>([
  ["ethernet_interfaces", anything],
  ["bridge_interfaces", anything],
  ["bridge_members_defaults", anything],
  ["tables", holds(isRecipe)],
  ["extends", (value) => oneOrMany(value).some(isPath)],
  ["load", holds(isPath)],
]);
const IN_MEMBER = new Map<string, Fits>([
  ["mode", (value) => modeIn(stringIn(value) ?? "") !== undefined],
  ["access", isBlock],
  ["trunk", isBlock],
]);

/** What other tools call a bridge's members. */
const SYNONYMS = ["ports", "interfaces"];

const check: Check = function* (subject) {
  for (const [name, entry] of strayKeys(subject)) {
    const meant = nearMiss(name, RESERVED_KEYS);
    const children = [...entriesIn(entry.value).values()];
    if (meant && TOP_LEVEL.get(meant)?.(entry.value)) yield problem(name, meant, entry);
    else if (
      subject.ports &&
      children.some((child) => hasMembers(isMember)(child.value) && !anchorOf(child))
    )
      yield problem(name, "bridge_interfaces", entry);
  }
  for (const { kind, at, settings } of subject.ports?.stanzas ?? []) {
    if (kind === "interface" || subject.isBlamed(at)) continue;
    for (const [name, entry] of settings) {
      if (kind === "member") {
        const meant = nearMiss(name, IN_MEMBER.keys());
        if (meant && IN_MEMBER.get(meant)?.(entry.value)) yield problem(name, meant, entry);
      } else if (name !== "members" && !subject.isBlamed(entry) && !isNull(entry.value)) {
        const isSynonym = SYNONYMS.includes(name) && !settings.has("members");
        if (nearMiss(name, ["members"]) || holds(isSynonym ? isSettings : isMember)(entry.value))
          yield problem(name, "members", entry);
      }
    }
  }
};

function problem(name: string, meant: string, at: Entry): Problem {
  return {
    at,
    message: `${quote(name)} is not ${meant}, so the rows that it should give would be missing`,
    hint: `Did you mean ${meant}? If not, give it a name that is less like it.`,
  };
}

export const misspeltSection: Rule<"misspelt-section"> = {
  code: "misspelt-section",
  severity: "error",
  isGuess: true,
  summary: "A name that holds rows is misspelt",
  why: "The misspelt key would pass as data or as a setting, and its rows would vanish.",
  fix: "Correct the name. If it is meant, choose one that is less alike.",
  example: {
    files: {
      "spec.yaml": `
bridge_interfaces:
  br1:
    member:
      ether1-ether4:
`,
    },
  },
  check,
};
