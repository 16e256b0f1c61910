import type { Finding } from "../../diagnostics/report.ts";
import { nearMiss, quote } from "../../diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull, oneOrMany, stringIn } from "../../model/node.ts";
import { modeIn } from "../../ports/fields.ts";
import type { Rule } from "../rule.ts";
import { type Fits, hasMembers, holds, isMember, isPath, isRecipe, isSettings } from "../shapes.ts";
import { RESERVED_KEYS } from "../spec-keys.ts";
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

export const misspeltSection: Rule = function* (subject) {
  for (const [name, entry] of strayKeys(subject)) {
    const meant = nearMiss(name, RESERVED_KEYS);
    const children = [...entriesIn(entry.value).values()];
    if (meant && TOP_LEVEL.get(meant)?.(entry.value)) yield finding(name, meant, entry);
    else if (
      subject.ports &&
      children.some((child) => hasMembers(isMember)(child.value) && !anchorOf(child))
    )
      yield finding(name, "bridge_interfaces", entry);
  }
  for (const { kind, at, settings } of subject.ports?.written ?? []) {
    if (kind === "interface" || subject.isBlamed(at)) continue;
    for (const [name, entry] of settings) {
      if (kind === "member") {
        const meant = nearMiss(name, IN_MEMBER.keys());
        if (meant && IN_MEMBER.get(meant)?.(entry.value)) yield finding(name, meant, entry);
      } else if (name !== "members" && !subject.isBlamed(entry) && !isNull(entry.value)) {
        const isSynonym = SYNONYMS.includes(name) && !settings.has("members");
        if (nearMiss(name, ["members"]) || holds(isSynonym ? isSettings : isMember)(entry.value))
          yield finding(name, "members", entry);
      }
    }
  }
};

function finding(name: string, meant: string, at: Entry): Finding {
  return {
    code: "misspelt-section",
    at,
    message: `${quote(name)} is not ${meant}, so the rows that it should give would be missing`,
    hint: `Did you mean ${meant}? If not, give it a name that is less like it.`,
  };
}
