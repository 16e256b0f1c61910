import type { Problem } from "../../core/diagnostics/finding.ts";
import { nearMiss } from "../../core/diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import type { Check, Rule, Subject } from "../../lint/rule.ts";
import { misspeltField } from "../../lint/rules/shape.ts";
import { PORT_SPEC_KEYS } from "../../spec/keys.ts";
import { KNOWN_FIELDS } from "../ports.ts";
import { portNameTest } from "../resemblance.ts";
import { strayKeys } from "../stray-keys.ts";

/** Real settings that happen to be one edit away from a known field. */
const ORDINARY = /^(?:mru|mpu|mtu[46]|[a-z]mtu|model|modem|node|code|port.?(?:code|model|node))$/i;

/** How other tools spell a member's VLANs. */
const VLAN_SPELLINGS: readonly [pattern: RegExp, meant: string][] = [
  [/^(?:access[_-]?)?vlan(?:[_-]?id)?$/i, "access.vlan_id"],
  [/^(?:trunk[_-]?)?native[_-]?vlan(?:[_-]?id)?$/i, "trunk.native_vlan_id"],
  [/^(?:trunk[_-]?)?(?:allowed[_-]?)?vlans$/i, "trunk.vlans"],
];

const check: Check = function* (subject) {
  for (const [name, entry] of strayKeys(subject)) {
    const isLint = entriesIn(entry.value).has("ignore");
    const meant = isInterfaces(name, entry, subject)
      ? "ethernet_interfaces"
      : nearMiss(name, [...PORT_SPEC_KEYS, "schema", ...(isLint ? ["lint"] : [])]);
    if (meant && name !== "scheme") yield problem(name, meant, entry, "is data that nothing reads");
  }
  for (const { kind, at, settings } of subject.ports?.stanzas ?? []) {
    if (subject.isBlamed(at)) continue;
    const known = KNOWN_FIELDS[kind];
    for (const [name, entry] of settings) {
      if (known.has(name) || isNull(entry.value) || ORDINARY.test(name)) continue;
      const spelling = kind === "member" && VLAN_SPELLINGS.find(([pattern]) => pattern.test(name));
      const meant = spelling ? spelling[1] : nearMiss(name, known.keys());
      if (meant) yield problem(name, meant, entry, "passes through as a setting of its own");
    }
  }
};

/** Ports under a name such as `interfaces`, in a port spec that has no other section for them. */
function isInterfaces(name: string, { value }: Entry, { ports, layers }: Subject): boolean {
  if (!ports || !/^(?:interfaces|ports|ethernets?)$/.test(name)) return false;
  const isDeclared = layers.some(({ entries }) => entries.has("ethernet_interfaces"));
  return !isDeclared && [...entriesIn(value).keys()].some(portNameTest(ports.stanzas));
}

function problem(name: string, meant: string, at: Entry, fate: string): Problem {
  return {
    at,
    message: `${quote(name)} is not ${meant}, and ${fate}`,
    hint: `Did you mean ${meant}?`,
  };
}

export const misspeltSetting: Rule<"misspelt-field"> = { ...misspeltField, check };
