import type { Event } from "js-yaml";
import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Source } from "../../core/source.ts";
import { tooDeep } from "../keys.ts";
import { moveEvent, parseYaml, type YamlError } from "./parse-yaml.ts";
import { cutBetween, type Level, levelsAt, opening } from "./pieces.ts";
import { explainYamlError, unclosedBracket } from "./syntax-errors.ts";

const KIB = 1024;
/** The characters of one piece that may be parsed again, for lines that are indented too little. */
const MOST_REPARSED = 32 * KIB * KIB;

interface Piece {
  readonly events: readonly Event[];
  readonly end: number;
  /** What is open at its end. */
  readonly levels: readonly Level[];
}

/** The parser's events, in order. Throws a `Fault` on reaching text that is not valid YAML. */
export function* eventsOf(
  source: Source,
  length = pieceLength(source),
): Generator<Event, undefined> {
  let piece: Piece = { events: [], end: 0, levels: [] };
  while (piece.end < source.text.length) {
    piece = pieceAfter(piece, source, length);
    yield* piece.events;
  }
}

/** Each bracket that closes on a line of its own may have its piece parsed again. */
function pieceLength({ text }: Source): number {
  return /^ *[\]}]/m.test(text) ? 4 * KIB : 256 * KIB;
}

/** Tries ever longer pieces, until one ends at a sound cut or at the end of the text. */
function pieceAfter({ end: start, levels: above }: Piece, source: Source, shortest: number): Piece {
  const front = opening(above);
  const inSource = (offset: number): number => offset + start - front.text.length;
  let lastError: number | undefined;
  for (let [length, end] = [shortest, start]; ; length *= 2) {
    const from = Math.max(start + length, end);
    const cut = cutBetween(source.text, from, from + length / 4 + 80);
    if (!cut && from < source.text.length) continue;
    end = cut?.offset ?? source.text.length;

    const text = front.text + source.text.slice(start, end);
    let passes = 0;
    // The parser counts scalars as a level, and more. The composer holds the exact limit.
    const parsed = parseYaml(text, LIMITS.depth + 5, () => ++passes * text.length <= MOST_REPARSED);
    if (!Array.isArray(parsed)) {
      // An error that the cut has caused moves with it.
      if (!cut || parsed.offset === lastError) throw faultOf(parsed, source, inSource);
      lastError = parsed.offset;
      continue;
    }
    const levels = cut ? levelsAt(cut, text, parsed) : [];
    if (!levels) continue;
    // At a cut, the ends of the open collections and of the document are yet to come.
    const events = parsed.slice(front.events, cut && -levels.length - 1);
    if (start > 0) for (const event of events) moveEvent(event, inSource);
    return { events, end, levels };
  }
}

function faultOf(error: YamlError, source: Source, inSource: (offset: number) => number): Fault {
  const { reason, offset, outdented } = error;
  const start = Math.min(inSource(offset), source.text.trimEnd().length);
  if (reason.includes("maxDepth")) return tooDeep({ source, start, end: start + 1 });
  const unclosed = unclosedBracket(source, start, reason, outdented.map(inSource));
  return Fault.of(unclosed ?? explainYamlError(source, start, reason));
}
