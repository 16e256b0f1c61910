import { quote } from "../../../core/wording.ts";
import type { RowCheck, Rule } from "../../rule.ts";

const checkRows: RowCheck = function* ({ outermost, rows }) {
  const { origins, owner } = outermost.run;
  for (const { row, iteration } of rows) {
    // A block scalar's last line break has a rule of its own.
    if (row.key === row.key.trim() || row.key.endsWith("\n")) continue;
    yield {
      at: origins.placesOf(iteration).at(-1) ?? owner.at,
      message: `the key ${quote(row.key)} starts or ends with white space`,
      hint: "Remove it from the data, or build the key with trimspace(...).",
    };
  }
};

export const paddedKey: Rule<"padded-key"> = {
  code: "padded-key",
  severity: "warning",
  summary: "A row's key starts or ends with white space",
  why: "A spreadsheet does not show the space, and removing it later replaces the resource.",
  fix: "Remove it before the first apply, or use `trimspace`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: [web, "db "]
tables:
  rows:
    each: host in hosts
`,
    },
  },
  checkRows,
};
