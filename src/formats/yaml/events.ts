import { type Event, parseEvents, YAMLException } from "js-yaml";
import { Fault } from "../../core/diagnostics/fault.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Source } from "../../core/source.ts";
import { tooDeep } from "../keys.ts";
import { explainYamlError } from "./syntax-errors.ts";

/** The parser's events, in order. Throws a `Fault` if the text is not valid YAML. */
export function eventsOf(source: Source): Iterator<Event, undefined> {
  try {
    // The parser counts scalars as a level, and more. The composer holds the exact limit.
    return parseEvents(source.text, { maxDepth: LIMITS.depth + 5 }).values();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const start = Math.min(error.mark?.position ?? 0, source.text.trimEnd().length);
    if (error.reason.includes("maxDepth")) throw tooDeep({ source, start, end: start + 1 });
    throw Fault.of(explainYamlError(source, start, error.reason));
  }
}
