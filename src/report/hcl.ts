import { printable } from "./printable.ts";

/** Any text as a quoted string of HCL, in which `${` and `%{` start no template. */
export function hclString(text: string): string {
  const escaped = printable(text.replace(/["\\]/g, "\\$&"));
  // `$$${` would be read in another way than it is meant, so a run of signs is spelt by code.
  const inert = escaped.replace(/\$+\{|%+\{/g, (start) =>
    start.length === 2 ? start[0] + start : `${start.slice(0, -1)}\\u007b`,
  );
  return `"${inert}"`;
}
