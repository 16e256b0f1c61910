import type { Problem } from "../../core/diagnostics/finding.ts";
import { type Entry, entriesIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import type { Check, Rule, Subject } from "../../lint/rule.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { KNOWN_FIELDS } from "../ports.ts";
import {
  hasMembers,
  holds,
  isLoop,
  isMember,
  isPortRange,
  isRecipe,
  isSettings,
  portNameTest,
} from "../resemblance.ts";
import { strayKeys } from "../stray-keys.ts";
import { misplacedField } from "./misplaced-field.ts";

const AS_BRIDGE = "Put it directly under bridge_interfaces.";

const isBridge = hasMembers(isSettings);

/** A port, bridge or recipe at the wrong level, where it would pass as data and give no rows. */
const check: Check = function* (subject) {
  const { ports } = subject;
  const isPort = ports && portTest(ports, portNameTest(ports.stanzas));
  for (const [name, entry] of strayKeys(subject)) {
    const stray = (what: string, home: string): Problem =>
      problem(name, entry, what, "data that nothing reads", `Indent it under ${home}.`);
    if (isRecipe(entry.value)) yield stray("a recipe", "tables");
    else if (name === "each" && isLoop(entry.value)) yield stray("a recipe's loop", "its table");
    else if (!isPort) continue;
    else if (isBridge(entry.value)) yield stray("a bridge", "bridge_interfaces");
    else if (name === "members") yield stray("a bridge's members", "its bridge");
    else if (isPort(name, entry))
      yield stray("a port", "ethernet_interfaces, or a bridge's members");
  }
  if (ports) yield* insideSections(ports, subject);
};

function portTest(
  ports: Ports,
  isPortName: (name: string) => boolean,
): (name: string, entry: Entry) => boolean {
  return (name, { value }) => isSettings(value) && (isPortName(name) || isPortRange(name, ports));
}

function* insideSections(ports: Ports, { isBlamed }: Subject): Generator<Problem> {
  const isPortName = portNameTest(ports.stanzas);
  const memberless = new Set(
    ports.bridges.filter(({ group }) => !group.settings.has("members")).map(({ name }) => name),
  );
  for (const stanza of ports.stanzas) {
    const { kind, selector, at, settings } = stanza;
    if (isBlamed(at)) continue;
    // A bond may well have members, so a port that has them needs more to look like a bridge.
    const members = settings.get("members")?.value;
    const isNamedLikeBridge = /^br(?:idge)?\d*$/i.test(selector);
    if (kind !== "bridge" && members && holds(isNamedLikeBridge ? isSettings : isMember)(members)) {
      yield problem(selector, at, "a bridge", "a port", AS_BRIDGE);
      continue;
    }
    if (kind === "bridge" && memberless.has(selector) && isPortName(selector)) {
      yield problem(selector, at, "a port", "a bridge", "Indent it under a bridge's members.");
      continue;
    }
    // Among a port's settings only its own type counts, so that adding another port changes nothing.
    const isPort = portTest(ports, kind === "bridge" ? isPortName : portNameTest([stanza]));
    const wayOut =
      kind === "bridge" ? "Indent it under members." : "Line it up with the other ports.";
    for (const [name, entry] of settings) {
      if (name === "members" || KNOWN_FIELDS[kind].has(name) || isBlamed(entry)) continue;
      const hasMode =
        kind === "bridge" && /(?<!ipv?)\d$/i.test(name) && entriesIn(entry.value).has("mode");
      if (kind === "bridge" ? isBridge(entry.value) : hasMembers(isMember)(entry.value))
        yield problem(name, entry, "a bridge", "a setting", AS_BRIDGE);
      else if (isPort(name, entry) || hasMode || (kind !== "interface" && isMember(entry.value)))
        yield problem(name, entry, "a port", "a setting", wayOut);
    }
  }
}

function problem(
  name: string,
  at: Entry,
  looksLike: string,
  readAs: string,
  hint: string,
): Problem {
  return {
    at,
    message: `${quote(name)} looks like ${looksLike}, but at this level it is ${readAs}`,
    hint,
  };
}

export const misplacedEntry: Rule<"misplaced-field"> = { ...misplacedField, check };
