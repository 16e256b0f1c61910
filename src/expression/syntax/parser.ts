import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";
import { withCommas } from "../../core/wording.ts";
import { tooLarge } from "../evaluate/budget.ts";
import { located } from "../evaluate/failure.ts";
import { readNumber } from "../types/numbers/arithmetic.ts";
import { normalize } from "../types/strings.ts";
import { readHeredoc } from "./heredoc.ts";
import { Scanner, syntaxFault, unsupported } from "./scanner.ts";
import { buildTemplate } from "./template.ts";
import { QUOTED, readTokens } from "./template-tokens.ts";
import {
  type BinaryOperator,
  type Entry,
  type Expression,
  type Loop,
  rangeOf,
  SPLAT_ITEM,
} from "./tree.ts";

/** Loosest first. Within a level, an operator comes before any that it starts with. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<=", ">=", "<", ">"],
  ["+", "-"],
  ["*", "/", "%"],
];
const KEYWORDS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);
const NUMBER = /\d+(?:\.\d+)?(?:\.?[eE][-+]?\d+)?/y;
const MAX_TERMS = 500_000;

/** Recursive descent, one method a rule of the grammar in `docs/reference/expressions.md`. */
export class Parser extends Scanner {
  #depth = 0;
  #terms = 0;
  /** Directly inside an object, a new line can start the next entry. */
  #inObject = false;

  /** An expression inside brackets of some kind. */
  inner(inObject = false): Expression {
    const outer = this.#inObject;
    this.#inObject = inObject;
    const expression = this.#nested(() => this.expression());
    this.#inObject = outer;
    return expression;
  }

  expression(): Expression {
    const start = this.skip();
    const condition = this.#binary(0);
    if (!this.take("?")) return condition;
    const whenTrue = this.inner(this.#inObject);
    this.expect(":", "A conditional has both results: test ? a : b.");
    const whenFalse = this.inner(this.#inObject);
    return { kind: "conditional", condition, whenTrue, whenFalse, start, end: this.end };
  }

  loop(): Loop {
    const hint = "Write a loop as item in list, or as key, item in map.";
    const name = () => {
      const found = this.takeName();
      if (found === undefined) throw this.unexpected("a name", hint);
      return found;
    };
    const first = name();
    const second = this.take(",") ? name() : undefined;
    if (!this.takeWord("in")) throw this.unexpected('"in"', hint);
    const keyName = second === undefined ? undefined : first;
    return { keyName, valueName: second ?? first, collection: this.inner() };
  }

  #nested(read: () => Expression): Expression {
    if (++this.#depth > LIMITS.depth) {
      throw new Fault(
        "limit-depth",
        `the expression is nested more than ${LIMITS.depth} levels deep`,
        "Move parts of it into let names.",
        { start: Math.max(this.end - 1, 0), end: this.end },
      );
    }
    const expression = read();
    this.#depth--;
    return expression;
  }

  #countTerm(): void {
    if (++this.#terms > MAX_TERMS) {
      throw tooLarge(`the expression has more than ${withCommas(MAX_TERMS)} parts`);
    }
  }

  /** Takes a token that carries the expression on, unless it starts an object's next key. */
  #continues(token: string): boolean {
    if (!this.sees(token)) return false;
    return !(this.#inObject && "([-".includes(token) && this.isOnNewLine()) && this.take(token);
  }

  #binary(level: number): Expression {
    const operators = LEVELS[level];
    if (operators === undefined) return this.#unary();
    const start = this.skip();
    let left = this.#binary(level + 1);
    for (;;) {
      const operator = operators.find((candidate) => this.#continues(candidate));
      if (operator === undefined) return left;
      const right = this.#binary(level + 1);
      left = { kind: "binary", operator, left, right, start, end: this.end };
    }
  }

  #unary(): Expression {
    const start = this.skip();
    const operator = this.take("-") ? "-" : this.take("!") ? "!" : undefined;
    if (operator === undefined) return this.#steps(this.#term(), start);
    this.#countTerm();
    const operand = this.#nested(() => this.#unary());
    return { kind: "unary", operator, operand, start, end: this.end };
  }

  #takeDot(): boolean {
    return !this.sees("...") && this.take(".");
  }

  /** Attributes, indexes and splats. */
  #steps(first: Expression, start: number): Expression {
    for (let target = first; ; ) {
      this.#countTerm();
      if (this.#takeDot()) {
        target = this.take("*") ? this.#attributeSplat(target, start) : this.#dotted(target, start);
      } else if (!this.#continues("[")) {
        return target;
      } else if (this.take("*")) {
        this.expect("]", "A splat is written list[*].");
        const each = this.#nested(() => this.#steps(this.#splatItem(start), start));
        target = { kind: "splat", target, each, start, end: this.end };
      } else {
        const key = this.inner();
        this.expect(
          "]",
          "Close the index with ]. For a part of a list, use slice(list, from, to).",
        );
        target = { kind: "index", target, key, start, end: this.end };
      }
    }
  }

  #splatItem(start: number): Expression {
    return { kind: "name", name: SPLAT_ITEM, start, end: this.end };
  }

  /** `list.*.a`, which unlike `list[*].a` ends at the first bracket. */
  #attributeSplat(target: Expression, start: number): Expression {
    let each = this.#splatItem(start);
    while (this.#takeDot()) {
      this.#countTerm();
      each = this.#dotted(each, start);
    }
    return { kind: "splat", target, each, start, end: this.end };
  }

  #dotted(target: Expression, start: number): Expression {
    const name = this.takeName();
    if (name !== undefined) {
      return { kind: "attribute", target, name, start, end: this.end };
    }
    const key = this.#number();
    if (!key) throw this.unexpected("a name after the dot", 'For any other key, write map["key"].');
    if (this.text.slice(key.start, key.end).includes(".")) {
      throw syntaxFault("indexes cannot be chained with dots", "Write list[0][1].", rangeOf(key));
    }
    return { kind: "index", target, key, start, end: this.end };
  }

  #number(): Expression | undefined {
    const start = this.skip();
    const digits = this.takeMatch(NUMBER);
    if (digits === undefined) return undefined;
    try {
      return { kind: "literal", value: readNumber(digits) ?? 0, start, end: this.end };
    } catch (error) {
      throw located(error, { start, end: this.end });
    }
  }

  #term(): Expression {
    const start = this.skip();
    if (this.take('"')) return this.#string(start);
    if (this.take("[")) return this.takeWord("for") ? this.#for(start, "]") : this.#tuple(start);
    if (this.take("{")) return this.takeWord("for") ? this.#for(start, "}") : this.#object(start);
    if (this.take("(")) {
      const inner = this.inner();
      this.expect(")", "Close the ( with ).");
      return inner;
    }
    if (this.sees("<<")) return buildTemplate(readHeredoc(this), { start, end: this.end });
    const name = this.takeName();
    if (name !== undefined) return this.#named(name, start);
    const number = this.#number();
    if (number) return number;
    throw this.unexpected("a value", 'Write a name, a number, a "string", a [list] or a {map}.');
  }

  #string(start: number): Expression {
    const tokens = readTokens(this, QUOTED);
    if (this.takeHere(/"/y) === undefined) {
      const hint = 'End it with " on the same line. Write \\n for a line break.';
      throw syntaxFault("a string is not closed", hint, { start, end: this.offset });
    }
    return buildTemplate(tokens, { start, end: this.end });
  }

  #named(name: string, start: number): Expression {
    if (name === "core" && this.take("::")) {
      const hint = "Write a function after it, as in core::max(1, 2).";
      const coreName = this.takeName();
      if (coreName === undefined) throw this.unexpected("the name of a function", hint);
      const nameEnd = this.end;
      this.expect("(", hint);
      return this.#call(coreName, start, nameEnd);
    }
    if (this.takeMatch(/(?:::[\w-]+){1,8}/y)) {
      const hint = "Call it in Terraform, and pass the result in as data or a variable.";
      throw unsupported("provider functions", hint, { start, end: this.end });
    }
    const nameEnd = this.end;
    if (this.#continues("(")) return this.#call(name, start, nameEnd);
    const value = KEYWORDS.get(name);
    if (value !== undefined) return { kind: "literal", value, start, end: this.end };
    return { kind: "name", name, start, end: this.end };
  }

  #call(name: string, start: number, nameEnd: number): Expression {
    const args = this.#list(")");
    const expands = args.length > 0 && this.text[this.end - 1] !== "," && this.take("...");
    this.expect(")", "Put commas between arguments, and ) after the last or its three dots.");
    return { kind: "call", name, nameEnd, args, expands, start, end: this.end };
  }

  #tuple(start: number): Expression {
    const items = this.#list("]");
    this.expect("]", "Put commas between items, and ] after the last.");
    return { kind: "tuple", items, start, end: this.end };
  }

  #list(close: string): Expression[] {
    const items: Expression[] = [];
    while (!this.sees(close)) {
      items.push(this.inner());
      if (!this.take(",")) break;
    }
    return items;
  }

  #object(start: number): Expression {
    const entries: Entry[] = [];
    while (!this.sees("}")) {
      const key = this.#key();
      if (!this.take(":")) this.expect("=", "Write each entry as key = value.");
      entries.push({ key, value: this.inner(true) });
      if (!this.take(",") && !this.isOnNewLine()) break;
    }
    this.expect("}", "Put commas or line breaks between entries, and } after the last.");
    return { kind: "object", entries, start, end: this.end };
  }

  /** A bare name is the key itself. In parentheses it is evaluated. */
  #key(): Expression {
    const start = this.skip();
    const name = this.peekName();
    const key = this.inner(true);
    if (name === undefined) return key;
    if (this.end === start + name.length) {
      return { kind: "literal", value: normalize(name), start, end: this.end };
    }
    if (isPath(key)) {
      const hint = "Put it in parentheses to use its value, or in quotes to use it as written.";
      throw syntaxFault("this key is ambiguous", hint, rangeOf(key));
    }
    return key;
  }

  #for(start: number, close: "]" | "}"): Expression {
    const isMap = close === "}";
    const hint = `Write ${isMap ? "{for k, v in map : k => v" : "[for v in list : v"} if test${close}.`;
    const loop = this.loop();
    this.expect(":", hint);
    const key = isMap ? this.inner() : undefined;
    if (isMap) this.expect("=>", hint);
    const value = this.inner();
    const groups = isMap && this.take("...");
    const condition = this.takeWord("if") ? this.inner() : undefined;
    this.expect(close, hint);
    return { kind: "for", ...loop, key, value, groups, condition, start, end: this.end };
  }
}

/** Whether it is a name followed only by fixed steps, such as `a.b[0]`. */
function isPath(expression: Expression): boolean {
  let node = expression;
  while (node.kind === "attribute" || (node.kind === "index" && node.key.kind === "literal")) {
    node = node.target;
  }
  return node.kind === "name";
}
