import type { Finding } from "../../diagnostics/report.ts";
import { quote } from "../../diagnostics/suggest.ts";
import { type Entry, entriesIn, given, isNull } from "../../model/node.ts";
import { KNOWN_FIELDS } from "../../ports/fields.ts";
import type { PortKind, Ports } from "../../ports/model.ts";
import type { Rule } from "../rule.ts";
import { holdsMember, holdsRecipe } from "../shapes.ts";
import { strayKeys } from "../stray-keys.ts";

const WAY_OUT: Readonly<Record<PortKind, string>> = {
  interface: "Line it up with the other ports.",
  bridge: "Indent it under members.",
  member: "Line it up with the other members.",
};

/** A port, bridge or recipe at the wrong level, where it would pass as data and give no rows. */
export const misplacedEntry: Rule = function* (subject) {
  const { ports, isBlamed } = subject;
  const isPort = portTest(ports);
  const isBridge = ({ value }: Entry): boolean =>
    entriesIn(given(entriesIn(value), "members")?.value).size > 0;

  for (const [name, entry] of strayKeys(subject)) {
    const stray = (what: string, home: string): Finding =>
      finding(name, entry, what, "data that nothing reads", `Indent it under ${home}.`);
    if (holdsRecipe(entry.value)) yield stray("a recipe", "tables");
    else if (!ports) continue;
    else if (isBridge(entry)) yield stray("a bridge", "bridge_interfaces");
    else if (name === "members") yield stray("a bridge's members", "its bridge");
    else if (isPort(name, entry))
      yield stray("a port", "ethernet_interfaces, or a bridge's members");
  }

  for (const { kind, at, settings } of ports?.written ?? []) {
    if (isBlamed(at)) continue;
    for (const [name, entry] of settings) {
      if (name === "members" || KNOWN_FIELDS[kind].has(name) || isBlamed(entry)) continue;
      const holdsMode = /\d/.test(name) && entriesIn(entry.value).has("mode") && kind === "bridge";
      if (kind !== "interface" && isBridge(entry)) {
        yield finding(name, entry, "a bridge", "a setting", "Line it up with the other bridges.");
      } else if (
        isPort(name, entry) ||
        holdsMode ||
        (kind !== "interface" && holdsMember(entry.value))
      ) {
        yield finding(name, entry, "a port", "a setting", WAY_OUT[kind]);
      }
    }
  }
};

/** Whether an entry has settings, or none, and starts like one of the spec's own selectors. */
function portTest(ports: Ports | undefined): (name: string, entry: Entry) => boolean {
  const stemOf = (selector: string): string | undefined => /^\D+?(?=[\d[])/.exec(selector)?.[0];
  const selectors =
    ports?.written.filter(({ kind, names }) => kind !== "bridge" && names.size > 0) ?? [];
  const stems = new Set(selectors.map(({ selector }) => stemOf(selector)));
  return (name, { value }) => {
    const stem = value.kind === "map" || isNull(value) ? stemOf(name) : undefined;
    // With no selectors to compare, an empty section is followed by what should have been in it.
    return (
      stem !== undefined && (stems.has(stem) || (stems.size === 0 && /\d-.*\d$|\d\]$/.test(name)))
    );
  };
}

function finding(
  name: string,
  at: Entry,
  looksLike: string,
  readAs: string,
  hint: string,
): Finding {
  return {
    code: "misplaced-field",
    at,
    message: `${quote(name)} looks like ${looksLike}, but at this level it is ${readAs}`,
    hint,
  };
}
