import { EVENT_ID, type Event, parseEvents, YAMLException } from "js-yaml";
import { lastAtOrBefore } from "../../core/source.ts";

export interface YamlError {
  /** In the parser's words. */
  readonly reason: string;
  readonly offset: number;
  /** The starts of the lines above it that go on inside a bracket or quote, and are indented too little. */
  readonly outdented: readonly number[];
}

/**
 * The events of YAML text, or its first error.
 *
 * Terraform lets a bracket or quote go on in a line of any indentation, and the parser does not.
 * Spaces mean nothing at the start of such a line, so it is indented, and the text is parsed again.
 */
export function parseYaml(
  given: string,
  maxDepth: number,
  mayParseAgain: () => boolean,
): Event[] | YamlError {
  let [text, padding] = [given, ""];
  /** Where each line that has been indented starts: in `given`, and with its padding in `text`. */
  const [outdented, padded]: [number[], number[]] = [[], []];
  const inGiven = (offset: number): number => {
    const index = lastAtOrBefore(padded, offset);
    const [line, start] = [outdented[index], padded[index]];
    if (line === undefined || start === undefined || offset < start) return offset;
    return line + Math.max(offset - start - padding.length, 0);
  };

  for (;;) {
    try {
      const events = parseEvents(text, { maxDepth });
      if (padding) for (const event of events) moveEvent(event, inGiven);
      return events;
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const { reason, mark: { position = 0 } = {} } = error;
      const start = startOfLine(text, position);
      const canIndent =
        reason === "deficient indentation" &&
        start !== padded.at(-1) &&
        !/^(?:(?:---|\.\.\.)(?!\S)|$)/.test(text.slice(start, start + 4));
      if (!canIndent || !mayParseAgain()) return { reason, offset: inGiven(position), outdented };
      padding ||= (given.match(/^[- ?:]+/gm) ?? []).reduce((a, b) => a.padEnd(b.length + 1), " ");
      outdented.push(inGiven(start));
      padded.push(start);
      text = text.slice(0, start) + padding + text.slice(start);
    }
  }
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** Gives an event its place in another text. An offset of -1 means none. */
export function moveEvent(event: Event, to: (offset: number) => number): void {
  if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return;
  const move = (offset: number): number => (offset < 0 ? offset : to(offset));
  event.anchorStart = move(event.anchorStart);
  event.anchorEnd = move(event.anchorEnd);
  if (event.type === EVENT_ID.ALIAS) return;
  event.tagStart = move(event.tagStart);
  event.tagEnd = move(event.tagEnd);
  if (event.type !== EVENT_ID.SCALAR) {
    event.start = move(event.start);
    return;
  }
  event.valueStart = move(event.valueStart);
  event.valueEnd = move(event.valueEnd);
}
