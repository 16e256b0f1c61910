// Terraform reads YAML by rules of its own, so this shares only the parser with `load`.

import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { Fault } from "../../../core/diagnostics/fault.ts";
import { LIMITS } from "../../../core/limits.ts";
import { isMap, kindOf, type Scalar, type Value } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { parseYaml } from "../../../formats/yaml/parse-yaml.ts";
import { checkItems, checkKey } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { PRICES } from "../../evaluate/prices.ts";
import { normalize } from "../../types/strings.ts";
import { resolveScalar, unsupportedTag } from "./yaml-scalar.ts";

/** Terraform's `yamldecode`. `onCopy` hears of what `<<` copies, and of text that is parsed again. */
export function decodeYaml(text: string, onCopy: (size: number) => void): Value {
  const events = parse(text, onCopy);
  /** An anchor has no value while its own node is being read. */
  const anchors = new Map<string, Value | undefined>();
  let next = 1;

  const slice = (start: number, end: number) => (start < 0 ? "" : text.slice(start, end));
  const tagOf = (event: { tagStart: number; tagEnd: number }) =>
    slice(event.tagStart, event.tagEnd).replace(/^!<tag:yaml\.org,2002:(.*)>$/, "!!$1");
  const atEnd = () => events[next]?.type === EVENT_ID.POP && ++next > 0;

  function scalar(event: ScalarEvent, isKey: boolean): Scalar {
    const { style } = event;
    const tag = tagOf(event);
    const isQuoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
    const value = resolveScalar(normalize(getScalarValue(text, event)), tag, isQuoted);
    // A block is read like plain text, and then made a string again: `yes` in one is "true".
    const isText = isKey || (tag === "" && style !== SCALAR_STYLE.PLAIN);
    return isText && value !== null ? String(value) : value;
  }

  function list(): Value {
    const items: Value[] = [];
    while (!atEnd()) checkItems(items.push(node()));
    return items;
  }

  /** The last value of a key wins, even if it comes from `<<`. */
  function map(): Value {
    const entries = new Map<string, Value>();
    while (!atEnd()) {
      const event = events[next++];
      const key = event?.type === EVENT_ID.SCALAR ? scalar(event, true) : null;
      if (typeof key !== "string") {
        throw failure("a key in the YAML is not text", "Put it in quotes.");
      }
      const value = node();
      if (key !== "<<" || (event as ScalarEvent).tagStart >= 0) entries.set(checkKey(key), value);
      else if (isMap(value)) {
        onCopy(value.size);
        for (const entry of value) entries.set(...entry);
      } else
        throw failure(`<< cannot merge ${kindOf(value)}`, "Write a line <<: *name for each map.");
    }
    return entries;
  }

  function node(): Value {
    const event = events[next++] as Extract<Event, { anchorStart: number }>;
    const anchor = slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      const value = anchors.get(anchor);
      if (value !== undefined) return value;
      throw failure(
        `the YAML has no finished anchor ${quote(anchor)} above its alias`,
        "Text that starts with * needs quotes.",
      );
    }
    if (anchor) anchors.set(anchor, undefined);
    const isList = event.type === EVENT_ID.SEQUENCE;
    if (
      event.type !== EVENT_ID.SCALAR &&
      !["", isList ? "!!seq" : "!!map"].includes(tagOf(event))
    ) {
      throw unsupportedTag(tagOf(event));
    }
    const value = event.type === EVENT_ID.SCALAR ? scalar(event, false) : isList ? list() : map();
    if (anchor) anchors.set(anchor, value);
    return value;
  }

  if (events.length === 0) throw failure("the YAML has no document", "For no value, write null.");
  const root = node();
  if (next + 1 === events.length) return root;
  throw failure("the YAML has more than one document", "Split it at each --- first.");
}

function parse(text: string, onCopy: (size: number) => void): Event[] {
  const parsed = parseYaml(text, LIMITS.depth, () => {
    onCopy(text.length * PRICES.parse);
    return true;
  });
  if (Array.isArray(parsed)) return parsed;
  throw syntaxFault(parsed.reason, text.slice(0, parsed.offset).match(/\r\n?|\n/g)?.length ?? 0);
}

function syntaxFault(reason: string, line: number): Fault {
  if (reason.includes("maxDepth")) {
    const message = `the YAML is nested more than ${LIMITS.depth} levels deep`;
    return new Fault("limit-depth", message, "Use fewer levels.");
  }
  const message = `the string is not valid YAML in its line ${line + 1}: ${reason}`;
  return failure(message, "Check its indentation and quotes.");
}
