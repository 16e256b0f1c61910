import { RE2JS, RE2JSException } from "re2js";
import { Fault } from "../../../core/diagnostics/fault.ts";
import { withCommas } from "../../../core/wording.ts";
import { type Budget, MAX_KEY_LENGTH, paidOnce, tooLarge } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { joinText } from "../../types/strings.ts";

export interface Pattern {
  readonly regex: RE2JS;
  /** The number of each named group. */
  readonly names: ReadonlyMap<string, number>;
  /** How far a search may read past its match. The next search reads that text again. */
  readonly reach: number;
}

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match, then each group. One that took no part is null. */
  readonly groups: readonly (string | null)[];
}

const MAX_REPEAT = 1000;

export function compilePattern(source: string, budget: Budget): Pattern {
  if (source.length > MAX_KEY_LENGTH) {
    throw tooLarge(`a pattern is longer than ${withCommas(MAX_KEY_LENGTH)} characters`);
  }
  return compileOnce(source, budget);
}

const compileOnce = paidOnce(
  (source) => 100 + 4 * instructionsOf(source),
  (source): Pattern => {
    const regex = compile(source);
    // `a*b|a` can read to the end of the text for each match, but a repeat that ends a pattern cannot.
    const readsOn = /(?:[*+]|,\})(?!\)*$)/.test(source);
    const reach = readsOn ? Infinity : regex.programSize();
    return { regex, names: new Map(Object.entries(regex.namedGroups())), reach };
  },
);

/** A bound: `x{3}` becomes `xxx`, `\pL` is a long table, and `(?i)` folds a range letter by letter. */
function instructionsOf(source: string): number {
  let copies = 1;
  for (const [, count] of source.matchAll(/[{,](\d+),?\}/g)) copies *= Number(count) || 1;
  const tables = source.match(/\\p/gi)?.length ?? 0;
  const folds = /\(\?\w*i/.test(source) ? source.match(/-(?:\\x\{|[^\0-\xff])/g) : null;
  const parts = source.length * (2 + Math.min(copies, MAX_REPEAT));
  return parts + tables * 250 + (folds?.length ?? 0) * 12_500;
}

function compile(source: string): RE2JS {
  try {
    return RE2JS.compile(source);
  } catch (error) {
    if (!(error instanceof RE2JSException)) throw error;
    // Terraform takes such a pattern, so `try` must not turn the refusal into another answer.
    if (error.message.includes("duplicate capture group name")) {
      const message = "two groups with one name are not supported";
      throw new Fault("unsupported-syntax", message, "Give each group its own name.");
    }
    throw failure(error.message, "The syntax is Go's, with no lookaround or backreferences.");
  }
}

/**
 * The matches in turn, as Go finds them: an empty one right after another is passed over.
 * `stepsAMatch` is what the caller does with each.
 */
export function* matchesOf(
  pattern: Pattern,
  text: string,
  budget: Budget,
  stepsAMatch = 0,
): Generator<Match> {
  const { regex, reach } = pattern;
  const instructions = 1 + regex.programSize();
  const matcher = regex.matcher(text);
  const length = regex.groupCount() + 1;
  for (let offset = 0, lastEnd = -1; offset <= text.length; ) {
    // Paid search by search, since each may run every instruction on every character that it reads.
    const characters = lastEnd < 0 ? text.length : Math.min(reach, text.length - lastEnd);
    const keeping = 6 + 2 * length + (lastEnd < 0 ? 0 : stepsAMatch);
    budget.spend((characters * instructions) / 4 + keeping);
    if (!matcher.find(offset)) return;
    const [start, end] = [matcher.start(), matcher.end()];
    if (end > lastEnd) {
      const groups = Array.from({ length }, (_, group) =>
        matcher.start(group) < 0 ? null : text.slice(matcher.start(group), matcher.end(group)),
      );
      yield { start, end, groups };
    }
    lastEnd = end;
    offset = end > offset ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
}

/** Replaces each match with the template, in which `$1`, `$name` and `${name}` are groups. */
export function replaceMatches(
  pattern: Pattern,
  text: string,
  template: string,
  budget: Budget,
): string {
  const pieces = template.split(/(\$\$|\$[\p{L}\p{Nd}_]+|\$\{[\p{L}\p{Nd}_]+\})/u);
  const parts: string[] = [];
  let offset = 0;
  for (const { start, end, groups } of matchesOf(pattern, text, budget, pieces.length)) {
    parts.push(text.slice(offset, start));
    pieces.forEach((piece, index) => {
      parts.push(index % 2 === 0 ? piece : substitute(piece, pattern, groups));
    });
    offset = end;
  }
  parts.push(text.slice(offset));
  return joinText(parts, "");
}

function substitute(reference: string, { names }: Pattern, groups: Match["groups"]): string {
  if (reference === "$$") return "$";
  const name = reference.replace(/[${}]/g, "");
  const group = /^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : names.get(name);
  return groups[group ?? -1] ?? "";
}
