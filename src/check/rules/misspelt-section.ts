import type { Finding } from "../../diagnostics/report.ts";
import { nearMiss, quote } from "../../diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull, type Node, oneOrMany, stringIn } from "../../model/node.ts";
import { modeIn } from "../../ports/fields.ts";
import { formatOf } from "../../read/document.ts";
import type { Rule } from "../rule.ts";
import { holdsMember, holdsRecipe } from "../shapes.ts";
import { RESERVED_KEYS } from "../spec-keys.ts";
import { strayKeys } from "../stray-keys.ts";

type Fits = (value: Node) => boolean;

const anything: Fits = () => true;
const isPath: Fits = (value) =>
  formatOf(stringIn(entriesIn(value).get("file")?.value ?? value) ?? "") !== undefined;
const isBlock: Fits = (value) => value.kind === "map";
const holds =
  (fits: Fits): Fits =>
  (value) =>
    [...entriesIn(value).values()].some((entry) => fits(entry.value));

/** The names that hold rows. A near miss counts if its value fits too: `cables` is not `tables`. */
const TOP_LEVEL = new Map<string, Fits>([
  ["ethernet_interfaces", anything],
  ["bridge_interfaces", anything],
  ["bridge_members_defaults", anything],
  ["tables", holds(holdsRecipe)],
  ["extends", (value) => oneOrMany(value).some(isPath)],
  ["load", holds(isPath)],
]);
const IN_MEMBER = new Map<string, Fits>([
  ["mode", (value) => modeIn(stringIn(value) ?? "") !== undefined],
  ["access", isBlock],
  ["trunk", isBlock],
]);

export const misspeltSection: Rule = function* (subject) {
  for (const [name, entry] of strayKeys(subject)) {
    const meant = nearMiss(name, RESERVED_KEYS);
    if (meant && TOP_LEVEL.get(meant)?.(entry.value)) yield finding(name, meant, entry);
  }
  for (const { kind, at, settings } of subject.ports?.written ?? []) {
    if (kind === "interface" || subject.isBlamed(at)) continue;
    for (const [name, entry] of settings) {
      if (kind === "member") {
        const meant = nearMiss(name, IN_MEMBER.keys());
        if (meant && IN_MEMBER.get(meant)?.(entry.value)) yield finding(name, meant, entry);
      } else if (name !== "members" && !subject.isBlamed(entry) && !isNull(entry.value)) {
        if (nearMiss(name, ["members"]) || holds(holdsMember)(entry.value))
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
