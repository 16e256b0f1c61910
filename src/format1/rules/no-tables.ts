import type { Check, Rule } from "../../lint/rule.ts";
import { dataIn } from "../../spec/spec.ts";

/** Most likely a data file, given in the place of the spec that loads it. */
const check: Check = function* ({ layers, isBlamed }) {
  const top = layers.at(-1);
  const data = layers.flatMap(({ entries }) => [...dataIn(entries).values()]);
  const hasOnlyData = layers.every(({ entries }) => entries.size === 1);
  if (!top || !hasOnlyData || data.length === 0 || data.some(isBlamed)) return;
  yield {
    at: dataIn(top.entries).values().next().value ?? top,
    message: "this file has none of the keys of a spec, so it gives no tables",
    hint: "Add ethernet_interfaces, bridge_interfaces or tables. Bring a data file into a spec with load.",
  };
};

export const noTables: Rule<"no-tables"> = {
  code: "no-tables",
  severity: "warning",
  summary: "A file has none of the keys of a spec",
  why: "This is most likely a data file, given in the place of its spec.",
  fix: "Name the spec that loads it.",
  example: {
    files: {
      "spec.yaml": `
hosts: [web, db]
`,
    },
  },
  check,
};
