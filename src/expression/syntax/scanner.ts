import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";
import { normalize } from "../types/strings.ts";

const ASCII_NAME = /[A-Za-z_][\w-]*/y;
const COMMENT = /(?:#|\/\/)[^\n]*/y;
let unicodeName: RegExp | undefined;

/** Hints for what people bring from other languages, by the text at which parsing stops. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^\$?\$\{/, "This is already an expression, so leave out the ${ }: write x for ${x}."],
  [/^['`\u2018\u2019\u201c\u201d]/, 'Write strings in straight double quotes: "text".'],
  [/^=(?![=>])/, "Compare with ==, and assign nothing."],
  [/^(?:&|and\b)/, "Write && for and."],
  [/^(?:\||or\b)/, "Write || for or."],
  [/^(?:not\s+)?in\b/, "Test for an item with contains(list, item)."],
];

const IN_COMMENT =
  "A comment runs to the end of its line, and here it takes the } with it. Put the } on the next line, in a YAML block that starts with |.";

/** A position in the text of an expression. Each `take` first skips spaces and comments. */
export class Scanner {
  offset = 0;
  /** Where the last thing taken ends. */
  end = 0;

  constructor(readonly text: string) {}

  /** Moves to the next token, and gives its offset. */
  skip(): number {
    for (const { text } = this; ; ) {
      const character = text[this.offset];
      if (character === " " || character === "\t" || character === "\n" || character === "\r") {
        this.offset++;
      } else if (character === "/" && text[this.offset + 1] === "*") {
        const close = text.indexOf("*/", this.offset + 2);
        if (close < 0)
          throw syntaxFault("a comment is not closed", "End it with */.", this.ahead(2));
        this.offset = close + 2;
      } else {
        const comment = character === "#" || character === "/" ? this.match(COMMENT) : undefined;
        if (comment === undefined) return this.offset;
        this.offset += comment.length;
      }
    }
  }

  /** The text that a sticky pattern matches right here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text)?.[0];
  }

  advance(length: number): void {
    this.offset += length;
    this.end = this.offset;
  }

  ahead(length: number): Range {
    return { start: this.offset, end: this.offset + length };
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.skip());
  }

  isOnNewLine(): boolean {
    return this.text.slice(this.end, this.skip()).includes("\n");
  }

  take(token: string): boolean {
    const found = this.sees(token);
    if (found) this.advance(token.length);
    return found;
  }

  takeMatch(pattern: RegExp): string | undefined {
    this.skip();
    return this.takeHere(pattern);
  }

  /** Like `takeMatch`, but skips nothing, as in the text of a template. */
  takeHere(pattern: RegExp): string | undefined {
    const found = this.match(pattern);
    if (found !== undefined) this.advance(found.length);
    return found;
  }

  /** The name that comes next. As in Terraform, it may hold hyphens. */
  peekName(): string | undefined {
    const start = this.skip();
    const name = this.match(ASCII_NAME);
    if (!(this.text.charCodeAt(start + (name?.length ?? 0)) > 127)) return name;
    unicodeName ??= /[\p{ID_Start}_][\p{ID_Continue}-]{0,1000}/uy;
    return this.match(unicodeName);
  }

  takeName(): string | undefined {
    const name = this.peekName();
    if (name === undefined) return undefined;
    this.advance(name.length);
    // A name stands for a key, and keys are in NFC.
    return normalize(name);
  }

  takeWord(word: string): boolean {
    return this.peekName() === word && this.take(word);
  }

  expect(token: string, hint: string): void {
    if (!this.take(token)) throw this.unexpected(quote(token), hint);
  }

  unexpected(wanted: string, hint: string): Fault {
    if (this.skip() >= this.text.length) {
      const last = { start: Math.max(this.end - 1, 0), end: this.end };
      const isCommented = this.text.slice(this.end).trimEnd().endsWith("}");
      return syntaxFault(
        `expected ${wanted}, but the text ends`,
        isCommented ? IN_COMMENT : hint,
        last,
      );
    }
    const found = this.peekName() ?? this.match(/\$?\$\{|\.\.\.|\d+|./suy) ?? "";
    const rest = this.text.slice(this.offset, this.offset + 20);
    const habit = HABITS.find(([pattern]) => pattern.test(rest))?.[1];
    const message = `expected ${wanted}, but found ${quote(found)}`;
    return syntaxFault(message, habit ?? hint, this.ahead(found.length));
  }
}

export function syntaxFault(message: string, hint: string, range: Range): Fault {
  return new Fault("expression-syntax", message, hint, range);
}

export function unsupported(what: string, hint: string, range: Range): Fault {
  return new Fault("unsupported-syntax", `${what} are not supported`, hint, range);
}
