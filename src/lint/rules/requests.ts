import type { Rule } from "../rule.ts";
import { uselessIgnore } from "./useless-ignore.ts";

const invalidQuery: Rule<"invalid-query"> = {
  code: "invalid-query",
  severity: "error",
  summary: "The query or the variables are malformed",
  why: "A misspelt query key would change the shape of the result.",
  fix: "See [the protocol](protocol.md).",
  example: {
    commands: ['echo \'{"file": "spec.yaml", "tabel": "rows"}\' | tf-unfold'],
  },
};

const unknownTable: Rule<"unknown-table"> = {
  code: "unknown-table",
  severity: "error",
  summary: "A table that is asked for does not exist",
  why: "An empty map in its place would destroy every resource.",
  fix: "Correct the name.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces: { ether1: {} }
`,
    },
    commands: ["tf-unfold expand spec.yaml --table port_vlan"],
  },
};

const noSpecs: Rule<"no-specs"> = {
  code: "no-specs",
  severity: "error",
  summary: "A folder contains no spec",
  why: "A check that finds nothing to check must not pass.",
  fix: "Give the right folder, or name the files.",
  example: {
    commands: ["mkdir empty && tf-unfold lint empty"],
  },
};

export const REQUEST_RULES = [invalidQuery, unknownTable, noSpecs, uselessIgnore];
