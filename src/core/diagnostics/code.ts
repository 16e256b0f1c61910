import type { ALL_RULES } from "../../engine/rules.ts";

/** The closed list of diagnostic codes: one for each rule. Codes are added, but never renamed. */
export type Code = (typeof ALL_RULES)[number]["code"];

export type Severity = "error" | "warning";
