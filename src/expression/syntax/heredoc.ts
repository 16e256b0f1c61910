import { trimEnd, trimStart } from "../types/strings.ts";
import { syntaxFault } from "./scanner.ts";
import { readTokens, type TagParser, type TemplateToken } from "./template-tokens.ts";

const OPENING = /<<-?[\p{ID_Start}_][\p{ID_Continue}-]{0,1000}/uy;
const LINE_BREAK = /\r?\n/y;
const LINE = /[^\n]*/y;
const TEXT = /[^$%\n]*\n|[^$%\n]+|[$%]/y;
/** `EOT}` at the very end closes the heredoc and the `${ }` that it was pasted into. */
const LAST_BRACE = /\s*\}\s*$/y;

/** Reads from `<<` up to the closing word. The line break after that is left. */
export function readHeredoc(parser: TagParser): TemplateToken[] {
  const start = parser.skip();
  const opening = parser.takeHere(OPENING);
  if (opening === undefined) {
    throw syntaxFault("a heredoc needs a word after <<", "Write <<EOT or <<-EOT.", parser.ahead(2));
  }
  const range = { start, end: parser.end };
  if (parser.takeHere(LINE_BREAK) === undefined) {
    const hint =
      "Start the text on the next line. In YAML, only a block that starts with | keeps its line breaks.";
    throw syntaxFault(`a line break must follow ${opening}`, hint, range);
  }

  const word = opening.replace(/^<<-?/, "");
  const tokens = readTokens(parser, {
    takeText: () => (closingLength(parser, word) > 0 ? undefined : parser.takeHere(TEXT)),
    stripsAll: () => false,
  });
  const length = closingLength(parser, word);
  if (length === 0) {
    throw syntaxFault(
      "a heredoc is not closed",
      `End it with ${word} on a line of its own.`,
      range,
    );
  }
  parser.advance(length);
  return opening.startsWith("<<-") ? unindented(tokens) : tokens;
}

/** The length up to the end of the closing word, if its line starts here, or else 0. */
function closingLength(parser: TagParser, word: string): number {
  if (parser.text[parser.offset - 1] !== "\n") return 0;
  const line = parser.match(LINE) ?? "";
  const content = trimStart(line);
  if (!content.startsWith(word)) return 0;
  const length = line.length - content.length + word.length;
  LAST_BRACE.lastIndex = parser.offset + length;
  return trimEnd(content) === word || LAST_BRACE.test(parser.text) ? length : 0;
}

/** Takes the least indentation off every line that is not blank. A tag at a line's start has none. */
function unindented(tokens: readonly TemplateToken[]): TemplateToken[] {
  let least = Infinity;
  const eachLine = (change: (line: string) => string) =>
    tokens.map((token, index): TemplateToken => {
      if (token.kind !== "text") return token;
      const isLast = index === tokens.length - 1;
      const lines = token.text.split("\n").map((line, number, { length }) => {
        const followsTag = number === 0 && index > 0;
        const precedesTag = number === length - 1 && !isLast;
        return followsTag || (trimStart(line) === "" && !precedesTag) ? line : change(line);
      });
      return { ...token, text: lines.join("\n") };
    });

  if (tokens[0]?.kind !== "text") return [...tokens];
  eachLine((line) => {
    least = Math.min(least, line.length - trimStart(line).length);
    return line;
  });
  return eachLine((line) => line.slice(least));
}
