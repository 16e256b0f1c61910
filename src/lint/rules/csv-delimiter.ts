import type { Check, Rule } from "../rule.ts";
import { csvFilesOf } from "./csv-files.ts";

const NAMES: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "pipes",
};

export const tiedDelimiters: Check = function* (subject) {
  for (const { table } of csvFilesOf(subject)) {
    const { delimiters, rivalDelimiter } = table.layout;
    if (!rivalDelimiter) continue;
    const taken = delimiters[0].charAt(0);
    const { source, start, end } = table;
    yield {
      at: { source, start, end },
      message: `this file is split at its ${NAMES[taken]}, but its ${NAMES[rivalDelimiter]} split it equally well`,
      hint: `If that is right, confirm it under load: {file: ..., delimiter: ${JSON.stringify(delimiters[0])}}. If not, set delimiter: ${JSON.stringify(rivalDelimiter)}.`,
    };
  }
};

export const csvDelimiter: Rule<"csv-delimiter"> = {
  code: "csv-delimiter",
  severity: "warning",
  summary: "Two delimiters fit a CSV file equally well",
  why: "They give different columns.",
  fix: "Set [`delimiter`](csv.md#options).",
  example: {
    files: {
      "hosts.csv": `
name;size, GB
web;1,5
`,
      "spec.yaml": `
tf-unfold: 2
load: { hosts: hosts.csv }
`,
    },
  },
  check: tiedDelimiters,
};
