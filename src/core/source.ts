import { getOrMake } from "./collections.ts";

/** One text that data was read from. */
export interface Source {
  /** A path as the user would type it, or a name in angle brackets such as `<spec>`. */
  readonly name: string;
  readonly text: string;
  readonly format: "yaml" | "json" | "csv";
  /** The text came from the caller rather than a file, so a line number alone is little help. */
  readonly inline: boolean;
}

/** A stretch of a source. Only offsets are stored; lines are worked out to print them. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** Counted from 1. Columns are in UTF-16 code units, as editors and SARIF count them. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Typed arrays take none of the heap, and a file can be all line breaks. */
const lineStarts = new WeakMap<Source, Uint32Array>();

function lineStartsOf(source: Source): Uint32Array {
  return getOrMake(lineStarts, source, () => {
    const lineBreak = /\r\n?|\n/g;
    let lines = 1;
    while (lineBreak.test(source.text)) lines++;
    const starts = new Uint32Array(lines);
    for (let line = 1; lineBreak.test(source.text); line++) starts[line] = lineBreak.lastIndex;
    return starts;
  });
}

/** The index of the last of the ascending `offsets` that is not past `offset`, or 0. */
export function lastAtOrBefore(offsets: ArrayLike<number>, offset: number): number {
  let low = 0;
  for (let high = offsets.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if ((offsets[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function positionAt(source: Source, offset: number): Position {
  const starts = lineStartsOf(source);
  const index = lastAtOrBefore(starts, offset);
  return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
}

/** The line that holds `offset`, without its line break. */
export function lineAround(source: Source, offset: number): Span {
  const starts = lineStartsOf(source);
  const index = lastAtOrBefore(starts, offset);
  const start = starts[index] ?? 0;
  let end = starts[index + 1] ?? source.text.length;
  while (end > start && /[\r\n]/.test(source.text.charAt(end - 1))) end--;
  return { source, start, end };
}

export function lineOf({ source, start }: Span): number {
  return positionAt(source, start).line;
}

/** `switch.yaml:7` */
export function fileAndLine(span: Span): string {
  return `${span.source.name}:${lineOf(span)}`;
}

export function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}

/** A span for a fault in a whole file or folder, which has no text to show. */
export function wholeFile(name: string): Span {
  return { source: { name, text: "", format: "yaml", inline: false }, start: 0, end: 0 };
}

/** Equal for two spans that start at one place. */
export function placeKey({ source, start }: Span): string {
  return `${start}\0${source.name}`;
}

/** Two things in the order in which they are written, so that a finding can point at the second. */
export function inOrder<T>(a: T, b: T, placeOf: (item: T) => Span): [first: T, second: T] {
  const [ours, theirs] = [placeOf(a), placeOf(b)];
  return ours.source === theirs.source && ours.start > theirs.start ? [b, a] : [a, b];
}
