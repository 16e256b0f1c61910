// The modules that scripts/generate.ts writes.

declare module "#generated/validators" {
  import type { ValidateFunction } from "ajv";
  export const spec1: ValidateFunction;
  export const spec2: ValidateFunction;
  export const query: ValidateFunction;
}

declare module "#generated/version" {
  export const VERSION: string;
}

declare module "#generated/vendored" {
  /** Path -> text of every file that `vendor` writes beside the script. */
  export const VENDORED: Readonly<Record<string, string>>;
}
