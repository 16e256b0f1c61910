import {
  type AliasEvent,
  COLLECTION_STYLE,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  parseEvents,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
  YAMLException,
} from "js-yaml";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { didYouMean, quote } from "../../core/diagnostics/suggest.ts";
import { LIMITS, withCommas } from "../../core/limits.ts";
import {
  type Entry,
  entryAt,
  faultNode,
  listNode,
  mapNode,
  type Node,
  scalarNode,
} from "../../core/node.ts";
import { type Source, type Span, textOf } from "../../core/source.ts";
import { addEntry, reportTooDeep } from "../keys.ts";
import { lookalikeInPlain } from "../lookalikes.ts";
import type { YamlDialect } from "./dialect.ts";
import { slipInFlowMap, slipInPlain } from "./misreadings.ts";
import { taggedScalar, unknownTag } from "./scalar.ts";
import { explainYamlError } from "./syntax-errors.ts";

/** Reads one YAML document. Gives undefined if not even its outline can be trusted. */
export function readYaml(source: Source, dialect: YamlDialect, report: Report): Node | undefined {
  return composerOf(source, dialect, report)?.document();
}

/** Reads the documents of a file as a list. Tools that join files leave empty ones, which are dropped. */
export function readYamlStream(
  source: Source,
  dialect: YamlDialect,
  report: Report,
): Node | undefined {
  return composerOf(source, dialect, report)?.stream();
}

function composerOf(source: Source, dialect: YamlDialect, report: Report): Composer | undefined {
  try {
    // The parser counts scalars as a level, and more. The composer holds the exact limit.
    const events = parseEvents(source.text, { maxDepth: LIMITS.depth + 5 });
    return new Composer(source, events, dialect, report);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const start = Math.min(error.mark?.position ?? 0, source.text.trimEnd().length);
    if (error.reason.includes("maxDepth")) reportTooDeep({ source, start, end: start + 1 }, report);
    else report.add(explainYamlError(source, start, error.reason));
    return undefined;
  }
}

interface Anchor {
  readonly node: Node;
  readonly values: number;
  readonly height: number;
}

/** Builds nodes from the parser's flat list of events. */
class Composer {
  readonly #anchors = new Map<string, Anchor | "open">();
  #next = 1;
  /** Where the last text ended, which is the only place that an empty value has. */
  #last: Span;
  #values = 0;
  #aliasValues = 0;
  #deepest = 0;
  #broken = false;
  #overLimit = false;

  constructor(
    readonly source: Source,
    readonly events: readonly Event[],
    readonly dialect: YamlDialect,
    readonly report: Report,
  ) {
    this.#last = { source, start: 0, end: 0 };
  }

  document(): Node | undefined {
    if (this.events.length === 0) return scalarNode(this.#last, null);
    const root = this.#node(0, false);
    if (this.#next + 1 < this.events.length) {
      const marker = /^(?:---|\.\.\.)/gm;
      marker.lastIndex = this.#last.end;
      const start = marker.exec(this.source.text)?.index ?? this.#last.end;
      this.#fail({
        code: "multiple-documents",
        at: this.#span(start, start + 3),
        message: "a second YAML document starts here",
        hint: "Remove this line, or move what follows to a file of its own and use extends.",
      });
    }
    return this.#broken || this.#overLimit ? undefined : root;
  }

  stream(): Node | undefined {
    const documents: Node[] = [];
    // Each document is an event, its content, and the event that ends it.
    for (; this.#next < this.events.length; this.#next += 2) {
      const first = this.events[this.#next];
      const isEmpty = first?.type === EVENT_ID.SCALAR && first.valueStart < 0;
      this.#anchors.clear();
      const root = this.#node(1, false);
      if (!isEmpty) documents.push(root);
    }
    const root = listNode(this.#span(0, this.#last.end), documents);
    return this.#broken || this.#overLimit ? undefined : root;
  }

  #node(depth: number, isKey: boolean): Node {
    const event = this.events[this.#next++] as
      | AliasEvent
      | ScalarEvent
      | SequenceEvent
      | MappingEvent;
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);

    const anchor =
      event.anchorStart < 0 ? "" : this.source.text.slice(event.anchorStart, event.anchorEnd);
    const [values, deepest] = [this.#values++, this.#deepest];
    if (anchor) this.#anchors.set(anchor, "open");
    this.#deepest = depth;
    const node =
      event.type === EVENT_ID.SCALAR
        ? this.#scalar(event, isKey)
        : this.#collection(event, depth + 1);
    if (anchor)
      this.#anchors.set(anchor, {
        node,
        values: this.#values - values,
        height: this.#deepest - depth,
      });
    this.#deepest = Math.max(this.#deepest, deepest);
    return node;
  }

  #alias(event: AliasEvent, depth: number): Node {
    const at = this.#span(event.anchorStart - 1, event.anchorEnd);
    const name = textOf(at).slice(1);
    const anchor = this.#anchors.get(name);
    this.#last = at;
    if (anchor === undefined || anchor === "open") {
      const message = anchor
        ? `the alias ${quote(name)} is inside its own anchor`
        : `no anchor ${quote(name)} stands above this alias`;
      const hint = anchor
        ? "Data cannot contain itself."
        : `${didYouMean(name, this.#anchors.keys())} Text that starts with * needs quotes.`;
      return this.#fail({ code: "yaml-syntax", at, message, hint });
    }
    this.#reach(depth + anchor.height, at);
    this.#values += anchor.values;
    this.#aliasValues += anchor.values;
    if (this.#aliasValues > LIMITS.aliasValues && !this.#overLimit) {
      this.#overLimit = true;
      const message = `aliases expand to more than ${withCommas(LIMITS.aliasValues)} values`;
      this.report.add({
        code: "limit-aliases",
        at,
        message,
        hint: "Use fewer aliases of aliases.",
      });
    }
    return this.#overLimit ? faultNode(at) : anchor.node;
  }

  #scalar(event: ScalarEvent, isKey: boolean): Node {
    const text = getScalarValue(this.source.text, event);
    const plain = event.style === SCALAR_STYLE.PLAIN;
    const quotes = Number(
      event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED,
    );
    if (event.valueStart >= 0)
      this.#last = this.#span(event.valueStart - quotes, event.valueEnd + quotes);

    if (event.tagStart >= 0) {
      const tag = this.#span(event.tagStart, event.tagEnd);
      const value = this.report.attempt(tag, "", () => taggedScalar(textOf(tag), text));
      const at = this.#span(tag.start, Math.max(tag.end, this.#last.end));
      return value === undefined ? faultNode(at) : scalarNode(at, isKey ? text : value);
    }
    if (!plain) return scalarNode(this.#last, text);
    const slip = lookalikeInPlain(text, this.#last, isKey) ?? slipInPlain(text, this.#last);
    if (slip) return this.#fail(slip);
    return scalarNode(this.#last, isKey ? text : this.dialect.plainScalar(text));
  }

  #collection(event: SequenceEvent | MappingEvent, depth: number): Node {
    const flow = event.style === COLLECTION_STYLE.FLOW;
    const isList = event.type === EVENT_ID.SEQUENCE;
    this.#last = this.#span(event.start, event.start + 1);
    this.#reach(depth, this.#last);
    const content = isList ? this.#items(depth) : this.#entries(depth, flow);
    this.#next++;
    if (flow) {
      const close = /\s*[\]}]/y;
      close.lastIndex = this.#last.end;
      if (close.test(this.source.text))
        this.#last = this.#span(close.lastIndex - 1, close.lastIndex);
    }

    const tag = this.#span(event.tagStart, event.tagEnd);
    if (tag.start >= 0 && textOf(tag) !== (isList ? "!!seq" : "!!map")) {
      return this.report.add(locate(unknownTag(textOf(tag)), tag, ""));
    }
    const at = this.#span(event.start, this.#last.end);
    return Array.isArray(content) ? listNode(at, content) : mapNode(at, content);
  }

  #items(depth: number): Node[] {
    const items: Node[] = [];
    while (this.events[this.#next]?.type !== EVENT_ID.POP) items.push(this.#node(depth, false));
    return items;
  }

  #entries(depth: number, flow: boolean): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const merges = new Map<string, Entry>();
    while (this.events[this.#next]?.type !== EVENT_ID.POP) {
      const key = this.#node(depth, true);
      const entry = entryAt(key, this.#node(depth, false));
      if (key.kind === "scalar") {
        const isMerge = key.value === "<<" && textOf(key) === "<<";
        addEntry(isMerge ? merges : entries, String(key.value), entry, this.report);
      } else if (key.kind === "fault") {
        this.#broken = true;
      } else {
        const hint = 'If it is text that starts with a bracket, put it in quotes: "[1-4]": ...';
        this.#fail({
          code: "yaml-syntax",
          at: key,
          message: `a key must be text, not a ${key.kind}`,
          hint,
        });
      }
    }
    const slip = flow && slipInFlowMap([...entries.values(), ...merges.values()]);
    if (slip) this.#fail(slip);
    for (const merge of merges.values()) this.#mergeInto(entries, merge);
    return entries;
  }

  /** `<<` adds the keys that the map lacks. Among several maps, the earlier one wins. */
  #mergeInto(entries: Map<string, Entry>, merge: Entry): void {
    for (const map of merge.value.kind === "list" ? merge.value.items : [merge.value]) {
      if (map.kind === "map") {
        for (const [key, entry] of map.entries) if (!entries.has(key)) entries.set(key, entry);
      } else if (map.kind !== "fault") {
        const hint = "Write <<: *name or <<: [*first, *second], where each anchor is on a map.";
        this.#fail({ code: "yaml-syntax", at: merge, message: "<< can only merge maps", hint });
      }
    }
  }

  #reach(depth: number, at: Span): void {
    this.#deepest = Math.max(this.#deepest, depth);
    if (depth <= LIMITS.depth || this.#overLimit) return;
    this.#overLimit = true;
    reportTooDeep(at, this.report);
  }

  #fail(finding: Finding): Node {
    this.#broken = true;
    return this.report.add(finding);
  }

  #span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }
}
