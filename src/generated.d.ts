// The modules that scripts/generate.ts writes.

declare module "#generated/fits" {
  export function spec(data: unknown): boolean;
  export function query(data: unknown): boolean;
}

declare module "#generated/validators" {
  import type { ValidateFunction } from "ajv";
  export const spec: ValidateFunction;
  export const query: ValidateFunction;
}

declare module "#generated/version" {
  export const VERSION: string;
}

declare module "#generated/vendored" {
  /** Path -> text of every file that `vendor` writes beside the script. */
  export const VENDORED: Readonly<Record<string, string>>;
}
