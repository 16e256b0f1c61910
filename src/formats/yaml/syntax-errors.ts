import type { Finding } from "../../core/diagnostics/finding.ts";
import { lineAround, type Source, type Span, textOf } from "../../core/source.ts";
import { lookalikeIn } from "../lookalikes.ts";

const BLOCK_HINT = "Put | after the key, and the template on the lines below it, indented.";

/** The usual causes of a parse error, by what the line looks like. The first that fits is named. */
const CAUSES: readonly { line: RegExp; reason?: RegExp; message: string; hint: string }[] = [
  {
    line: /(?<=^ *)\t/,
    message: "this line is indented with a tab",
    hint: "YAML is indented with spaces only. Replace each tab.",
  },
  {
    line: /[^\P{Cc}\t]/u,
    message: "a control character is not allowed here",
    hint: 'Delete it, or write it as an escape in double quotes, such as "\\e".',
  },
  {
    line: /(?<=^\s*)\[[^\]]*\]\S.*?(?=:(\s|$))/,
    message: "a key that starts with [ needs quotes",
    hint: 'Write it as "[ge,xe]-0/0/0": ...',
  },
  {
    line: /\$\{|(?<=[\w/-])\[/,
    reason: /flow collection/,
    message: "inside [...] or {...}, text that contains brackets or braces needs quotes",
    hint: 'Put the whole text in quotes, as in {name: "${app.name}"}, or give it a line of its own.',
  },
  {
    line: /(?<=^[\s-]*[^\s:]+: +)\$\{.*: .*/,
    reason: /indentation of a mapping|expected ':'/,
    message: 'a template that contains ": " needs quotes or a block',
    hint: `${BLOCK_HINT} Single quotes around it work too.`,
  },
  {
    line: /(?<=^[\s-]*[^\s:]+: +)[^\s"'&].*: .*/,
    reason: /indentation of a mapping|expected ':'/,
    message: 'a value that contains ": " needs quotes',
    hint: "Put the whole value in quotes. If it is meant as a nested key, move it to a line of its own.",
  },
];

const HINTS: readonly [reason: RegExp, hint: string][] = [
  [
    /deficient|end of the (stream|document) within/,
    "Look above for a bracket or quote that is not closed.",
  ],
  [/indentation/, "Line this up with its siblings, and check the line above for a missing colon."],
  [/':'|multiline key/, 'Each key needs a colon and a space after it, as in "mtu: 9216".'],
  [
    /escape|hexadecimal/,
    "In double quotes a backslash starts an escape. Use single quotes instead.",
  ],
];

/** A line that would start an entry, were it not inside a bracket or quote. */
export const ENTRY = /^ *(?:-|[\w./-]+:)(?:\s|$)/;

/** A bracket or quote that is left open takes in the entries below it, so the parser trips late. */
export function unclosedBracket(
  source: Source,
  offset: number,
  reason: string,
  outdented: readonly number[],
): Finding | undefined {
  const isInside =
    /flow|quoted|deficient/.test(reason) || outdented.includes(lineAround(source, offset).start);
  const entry = outdented.find((start) => ENTRY.test(source.text.slice(start, start + 200)));
  if (!isInside || entry === undefined) return undefined;
  const start = entry + source.text.slice(entry, entry + 200).search(/\S/);
  return {
    code: "yaml-syntax",
    at: { source, start, end: start + 1 },
    message: "this line is inside a bracket or quote that is not closed",
    hint: "Close it on the line above, or where it was meant to end.",
  };
}

/** Turns the parser's complaint at `offset` into a finding that names the likely cause. */
export function explainYamlError(source: Source, offset: number, reason: string): Finding {
  const line = lineAround(source, offset);
  const text = textOf(line).slice(0, 2000);
  for (const cause of CAUSES) {
    const match = (cause.reason?.test(reason) ?? true) ? cause.line.exec(text) : null;
    if (!match) continue;
    const start = line.start + match.index;
    const at = { source, start, end: start + match[0].length };
    return { code: "yaml-syntax", at, message: cause.message, hint: cause.hint };
  }

  const template = openTemplateAbove(line);
  if (template) {
    const message = "YAML cannot read the lines of this template as plain text";
    return { code: "yaml-syntax", at: template, message, hint: BLOCK_HINT };
  }

  // A key that an odd space has turned into plain text makes the parser trip on the next line.
  const previous = lineAround(source, Math.max(line.start - 1, 0));
  return (
    lookalikeIn({ source, start: previous.start, end: line.end }) ?? {
      code: "yaml-syntax",
      at: { source, start: offset, end: offset + 1 },
      message: `this is not valid YAML: ${reason}`,
      hint:
        HINTS.find(([pattern]) => pattern.test(reason))?.[1] ??
        "Check this line and the one above. Text that starts with a symbol needs quotes.",
    }
  );
}

/** The `${` of a value with no quotes, if it is still open at `line`, as when HCL is pasted. */
function openTemplateAbove({ source, start }: Span): Span | undefined {
  const above = source.text.slice(Math.max(0, start - 10_000), start);
  const index = [...above.matchAll(/^ *[\w-]+: +(?=\$\{)/gm)]
    .map((m) => m.index + m[0].length)
    .at(-1);
  const rest = index === undefined ? "" : above.slice(index);
  if (rest.split("{").length <= rest.split("}").length) return undefined;
  return { source, start: start - rest.length, end: start - rest.length + 2 };
}
