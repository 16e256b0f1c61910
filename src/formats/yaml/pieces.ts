// The parser gives all its events at once, and they take twenty times the memory of their text. So
// a long text is parsed in pieces, cut between two entries of a block map or list. Each piece gets
// a few made-up lines in front that open the same collections, and their events are dropped again.
import {
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  type MappingEvent,
  type SequenceEvent,
} from "js-yaml";
import { startOfLine } from "./parse-yaml.ts";

/** A block collection that is open at a cut. */
export interface Level {
  readonly column: number;
  readonly isMap: boolean;
}

/** The start of a line, and the column and first character of its content. */
export interface Cut {
  readonly offset: number;
  readonly column: number;
  readonly first: string;
}

/** The least indented line of those that start in a stretch of the text, as that likely starts an entry. */
export function cutBetween(text: string, from: number, to: number): Cut | undefined {
  let best: Cut | undefined;
  // A line that starts with one of these characters belongs to what is above it.
  for (const { index, 1: spaces = "", 2: first = "" } of text
    .slice(from, to)
    .matchAll(/[\r\n]( *)([^\s#:%\]}])/g)) {
    if (!best || spaces.length < best.column)
      best = { offset: from + index + 1, column: spaces.length, first };
  }
  return best;
}

/**
 * The collections that are open at the end of `piece`, outermost first. Undefined unless the line at
 * `cut` leaves all that the piece has said as it is.
 */
export function levelsAt(cut: Cut, piece: string, events: readonly Event[]): Level[] | undefined {
  const last = events.findLastIndex(({ type }) => type !== EVENT_ID.POP);
  const open: Event[] = [];
  for (const event of events.slice(0, last + 1)) {
    if (event.type === EVENT_ID.POP) open.pop();
    else if (event.type !== EVENT_ID.SCALAR && event.type !== EVENT_ID.ALIAS) open.push(event);
  }
  const [document] = open;
  if (
    document?.type !== EVENT_ID.DOCUMENT ||
    document.explicitEnd ||
    document.directives.length > 0
  )
    return undefined;

  const levels = open.filter(isBlock).map(({ type, start }) => ({
    column: start - startOfLine(piece, start),
    isMap: type === EVENT_ID.MAPPING,
  }));
  const [innermost, value] = [levels.at(-1), events[last]];
  // A deeper line would go on with the last value.
  if (!innermost || cut.column > innermost.column) return undefined;
  // A list may stand at the column of the key whose value it is.
  const isUnfilled = innermost.isMap && value?.type === EVENT_ID.SCALAR && value.valueStart < 0;
  return isUnfilled && cut.first === "-" ? undefined : levels;
}

function isBlock(event: Event): event is MappingEvent | SequenceEvent {
  const isCollection = event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE;
  return isCollection && event.style === COLLECTION_STYLE.BLOCK;
}

/** Lines that open `levels`, and the number of events that they give. */
export function opening(levels: readonly Level[]): { text: string; events: number } {
  if (levels.length === 0) return { text: "", events: 0 };
  const lines = levels.map(({ column, isMap }) => " ".repeat(column) + (isMap ? "key:" : "-"));
  const keys = levels.filter(({ isMap }) => isMap).length;
  // The document and the last value are the other two.
  return { text: `${lines.join("\n")} value\n`, events: levels.length + keys + 2 };
}
