import type { Rule } from "../rule.ts";
import { RESERVED_KEYS } from "../spec-keys.ts";

/** Most likely a data file, given in the place of the spec that loads it. */
export const noTables: Rule = function* ({ layers, isBlamed }) {
  const top = layers.at(-1);
  const entries = layers.flatMap((layer) => [...layer.entries]);
  if (
    !top ||
    entries.length === 0 ||
    entries.some(([name, entry]) => RESERVED_KEYS.includes(name) || isBlamed(entry))
  )
    return;
  yield {
    code: "no-tables",
    at: top.entries.values().next().value ?? top,
    message: "this file has none of the keys of a spec, so it gives no tables",
    hint: "Add ethernet_interfaces, bridge_interfaces or tables. Bring a data file into a spec with load.",
  };
};
