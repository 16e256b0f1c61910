import { suggest } from "../../core/diagnostics/suggest.ts";
import { quote } from "../../core/wording.ts";
import { type Ports, sectionsOf, settingOf } from "../../network/resolve/model.ts";
import { namesIn } from "../../network/selectors/fold.ts";
import { NUMBER_PATH } from "../../network/selectors/port-name.ts";
import { canonicalName, typeOf } from "../../network/selectors/port-type.ts";
import { folderFor } from "../selectors.ts";
import { clip } from "../width.ts";

/** The way out for a name that the spec does not know. */
export function hintForUnknown(ports: Ports | undefined, typed: string): string {
  const sections = ports ? sectionsOf(ports) : [];
  const known = new Set(sections.flatMap(({ groups }) => groups.flatMap(({ names }) => names)));
  for (const { members } of ports?.bonds ?? []) for (const name of members) known.add(name);
  if (!ports || known.size === 0) return "It has no ports. For the rows of its recipes, use show.";

  const renamed = [...ports.interfaces.ports].find(([, own]) => settingOf(own, "name") === typed);
  if (renamed) return `Did you mean ${quote(renamed[0])}? A port goes by its factory name.`;

  const names = [...known];
  const [canonical, type] = [canonicalName(typed), typeOf(typed)];
  const selected = [...namesIn(typed, ports.grammar)].filter((name) => known.has(name));
  if (selected.length > 1) return `Name one port, such as ${quote(selected[0] ?? "")}.`;
  const meant =
    selected[0] ??
    names.find((name) => canonicalName(name) === canonical) ??
    names.find((name) => isShortFor(typed, name) || typed.endsWith(`/${name}`)) ??
    suggest(typed, [...names, ...(ports.vlans ? ports.vlanNames.known.keys() : [])]);
  // Ports of one type are all near misses of each other, so the range that exists says more.
  const isWrongNumber =
    type && meant && typeOf(meant) === type && canonicalName(meant) !== canonical;
  const all = `It has ${clip(folderFor(ports)(names).join(", "), 200)}.`;
  if (meant === undefined) return all;
  return `Did you mean ${quote(meant)}?${isWrongNumber ? ` ${all}` : ""}`;
}

/** `7` for `ether7`, or `sfp1` for `sfp-sfpplus1`: the same numbers, after the start of the type. */
function isShortFor(typed: string, name: string): boolean {
  const [short, full] = [NUMBER_PATH.exec(typed), NUMBER_PATH.exec(name)];
  if (!short || short[0] !== full?.[0]) return false;
  return name.toLowerCase().startsWith(typed.slice(0, short.index).toLowerCase());
}
