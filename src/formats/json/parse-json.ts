import { printParseErrorCode, visit } from "jsonc-parser";
import type { Fault, Range } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";

/** What to make of JSON: nodes with places for a file, and plain values for `jsondecode`. */
export interface JsonBuilder<T, Member> {
  scalar(value: string | boolean | null, at: Range): T;
  /** Gets the number as written, since a JavaScript number would round it. */
  number(text: string, at: Range): T;
  list(items: T[], at: Range): T;
  map(members: Map<string, Member>, at: Range): T;
  /** Adds a member to a map that is being read, and decides what a repeated key means. */
  addMember(members: Map<string, Member>, key: JsonKey, value: T): void;
  /** `error` is the parser's name for it, such as `InvalidEscapeCharacter`. */
  syntaxFault(error: string, at: Range): Fault;
  depthFault(at: Range): Fault;
}

export interface JsonKey extends Range {
  readonly name: string;
}

interface Open<T, Member> {
  readonly start: number;
  readonly content: T[] | Map<string, Member>;
  key?: JsonKey;
}

/** Parses strict JSON, and throws the builder's fault at the first error. Blank text is undefined. */
export function parseJson<T, Member>(text: string, builder: JsonBuilder<T, Member>): T | undefined {
  const open: Open<T, Member>[] = [];
  let root: T | undefined;

  const add = (value: T): void => {
    const parent = open.at(-1);
    if (!parent) root = value;
    else if (Array.isArray(parent.content)) parent.content.push(value);
    else if (parent.key) builder.addMember(parent.content, parent.key, value);
  };
  const begin = (start: number, content: Open<T, Member>["content"]): void => {
    if (open.push({ start, content }) > LIMITS.depth)
      throw builder.depthFault({ start, end: start + 1 });
  };
  const end = (offset: number): void => {
    const { start, content } = open.pop() as Open<T, Member>;
    const at = { start, end: offset + 1 };
    add(Array.isArray(content) ? builder.list(content, at) : builder.map(content, at));
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(offset, new Map()),
      onArrayBegin: (offset) => begin(offset, []),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, start, length) {
        (open.at(-1) as Open<T, Member>).key = { name, start, end: start + length };
      },
      onLiteralValue(value: string | number | boolean | null, start, length) {
        const at = { start, end: start + length };
        add(
          typeof value === "number"
            ? builder.number(text.slice(start, at.end), at)
            : builder.scalar(value, at),
        );
      },
      onError(error, start, length) {
        throw builder.syntaxFault(printParseErrorCode(error), { start, end: start + length });
      },
    },
    { disallowComments: true, allowEmptyContent: true },
  );
  return root;
}
