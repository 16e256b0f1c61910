import { getOrMake } from "../core/collections.ts";
import type { Report } from "../core/diagnostics/report.ts";
import { suggest } from "../core/diagnostics/suggest.ts";
import { type Entries, type Entry, given, hasFault, toValue } from "../core/node.ts";
import { quote, shown } from "../core/wording.ts";
import type { Argument } from "./arguments.ts";
import type { Platform } from "./platform.ts";
import { extraOf, type Part, type Switch } from "./switch.ts";

/** Checks that each key of each `extra` is an argument that the module passes, with a valid value. */
export function checkExtra(platform: Platform, device: Switch, report: Report): void {
  const typesOfParts = new Map<Part, string[]>();
  for (const [name, type] of Object.entries(platform.resourceTypes)) {
    for (const part of type.partsOf(device))
      if (extraOf(part).size > 0) getOrMake(typesOfParts, part, () => []).push(name);
  }

  for (const [part, types] of typesOfParts) {
    const open = new Map(
      types
        .flatMap((type) => Object.entries(platform.resourceTypes[type]?.arguments ?? {}))
        .filter(([, { identifies }]) => !identifies),
    );
    const extra = extraOf(part);
    for (const [name, entry] of extra) {
      const argument = open.get(name);
      if (argument) checkArgument(name, argument, extra, report);
      else reportUnknown(name, entry, types, [...open.keys()], report);
    }
  }
}

function checkArgument(name: string, argument: Argument, extra: Entries, report: Report): void {
  const entry = given(extra, name);
  if (!entry || hasFault(entry.value)) return;
  const value = toValue(entry.value);
  if (argument.read(value) === undefined) {
    report.add({
      code: "invalid-argument",
      at: entry.value,
      message: `${name} cannot be ${shown(value)}`,
      hint: `It is ${argument.expected}.`,
    });
  } else if (argument.needs && !given(extra, argument.needs)) {
    report.add({
      code: "invalid-argument",
      at: entry,
      message: `the provider takes ${name} only together with ${argument.needs}`,
      hint: `Set ${argument.needs} in the same extra.`,
    });
  }
}

function reportUnknown(
  name: string,
  at: Entry,
  types: readonly string[],
  known: string[],
  report: Report,
): void {
  const meant = suggest(name, known);
  const list = known.length > 0 ? `Here extra can set ${known.sort().join(", ")}.` : "Remove it.";
  report.add({
    code: "unknown-argument",
    at,
    message: `extra cannot set ${quote(name)} on ${types.join(" or ")}`,
    hint: meant ? `Did you mean ${quote(meant)}? ${list}` : list,
  });
}
