import type { RowCheck, Rule } from "../../rule.ts";

const checkRows: RowCheck = function* ({ outermost, rows }) {
  const { origins, owner } = outermost.run;
  for (const { row, iteration } of rows) {
    if (row.key !== "") continue;
    yield {
      at: origins.placesOf(iteration).at(-1) ?? owner.at,
      message: "the key of this row is empty",
      hint: "Fill in what the key is built from, or leave the row out with where.",
    };
  }
};

export const emptyKey: Rule<"empty-key"> = {
  code: "empty-key",
  severity: "warning",
  summary: "A row's key is empty",
  why: "An empty key usually comes from an empty cell.",
  fix: "Fill it in, or leave the row out with `where`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
data:
  hosts: [web, ""]
tables:
  rows:
    each: host in hosts
`,
    },
  },
  checkRows,
};
