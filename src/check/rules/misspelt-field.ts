import type { Finding } from "../../diagnostics/report.ts";
import { nearMiss, quote } from "../../diagnostics/suggest.ts";
import { type Entry, entriesIn, isNull } from "../../model/node.ts";
import { KNOWN_FIELDS } from "../../ports/fields.ts";
import type { Rule } from "../rule.ts";
import { PORT_SPEC_KEYS } from "../spec-keys.ts";
import { strayKeys } from "../stray-keys.ts";

/** Real settings that happen to be one edit away from a known field. */
const ORDINARY = /^(?:mru|mpu|mtu[46]|[a-z]mtu|model|modem|node|code|port.?(?:code|model|node))$/i;

export const misspeltField: Rule = function* (subject) {
  for (const [name, entry] of strayKeys(subject)) {
    const isLint = entriesIn(entry.value).has("ignore");
    const meant = nearMiss(name, [...PORT_SPEC_KEYS, "schema", ...(isLint ? ["lint"] : [])]);
    if (meant && name !== "scheme") yield finding(name, meant, entry, "is data that nothing reads");
  }
  for (const { kind, settings } of subject.ports?.written ?? []) {
    const known = KNOWN_FIELDS[kind];
    for (const [name, entry] of settings) {
      if (known.has(name) || isNull(entry.value) || ORDINARY.test(name)) continue;
      const meant = nearMiss(name, known.keys());
      if (meant) yield finding(name, meant, entry, "passes through as a setting of its own");
    }
  }
};

function finding(name: string, meant: string, at: Entry, fate: string): Finding {
  return {
    code: "misspelt-field",
    at,
    message: `${quote(name)} is not ${meant}, and ${fate}`,
    hint: `Did you mean ${meant}?`,
  };
}
