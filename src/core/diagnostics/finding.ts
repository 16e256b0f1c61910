import type { Span } from "../source.ts";
import type { Code, Severity } from "./code.ts";
import type { DataPath } from "./data-path.ts";

export interface Related {
  readonly at: Span;
  readonly message: string;
}

/** Something that is wrong, or may be, at a place in a file. */
export interface Problem {
  readonly at: Span;
  /** What is wrong: lower case, no full stop. */
  readonly message: string;
  /** The way out, in whole sentences. */
  readonly hint: string;
  readonly related?: readonly Related[];
}

export interface Finding extends Problem {
  readonly code: Code;
}

export interface Diagnostic extends Finding {
  readonly severity: Severity;
  /** The keys and indexes that lead to the place, where they are known. */
  readonly path?: DataPath;
}

/** Equal for two findings that say the same thing about the same place. */
export function identityOf({ code, at, message }: Finding): string {
  return `${code}\0${at.source.name}\0${at.start}\0${message}`;
}
