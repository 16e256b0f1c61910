import { printable } from "./printable.ts";

/** Users' text as code, where GitHub sees no markup, mention or link. Safe in a table too. */
export function code(text: string): string {
  const shown = printable(text);
  if (shown.trim() === "") return "";
  if (!/[`|]/.test(shown)) return `\`${shown}\``;
  // Renderers disagree on how to escape these two in a code span, but not on entities.
  return `<code>${shown.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</code>`;
}

/** The cells are Markdown already. From `numbersFrom` on, columns are aligned to the right. */
export function table(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  numbersFrom = Infinity,
): string {
  const rule = header.map((_, i) => (i >= numbersFrom ? "--:" : "---"));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
