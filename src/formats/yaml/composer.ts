import {
  type AliasEvent,
  COLLECTION_STYLE,
  type DocumentDirective,
  EVENT_ID,
  type Event,
  getScalarValue,
  type MappingEvent,
  SCALAR_STYLE,
  type ScalarEvent,
  type SequenceEvent,
} from "js-yaml";
import type { Finding, Problem } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import {
  type Entries,
  type Entry,
  entryAt,
  faultNode,
  listNode,
  mapNode,
  type Node,
  scalarNode,
} from "../../core/node.ts";
import { type Source, type Span, textOf } from "../../core/source.ts";
import { addEntry } from "../keys.ts";
import { lookalikeInPlain } from "../lookalikes.ts";
import { packerFor } from "../packer.ts";
import { Anchors } from "./anchors.ts";
import type { YamlDialect } from "./dialect.ts";
import { eventsOf } from "./events.ts";
import { keysAboveMerge, mergeInto, secondMerge, unmergeable } from "./merge-keys.ts";
import { taggedCollection, taggedScalar, typeOfTag } from "./tags.ts";
import {
  entryInQuotes,
  joinedItem,
  keyWithoutValue,
  textAmongItems,
  textAmongValues,
} from "./typos.ts";

type NodeEvent = AliasEvent | ScalarEvent | SequenceEvent | MappingEvent;

/** Builds nodes from the parser's events. */
export class Composer {
  readonly #events: Iterator<Event, undefined>;
  readonly #pack: (entries: Entries) => Entries;
  readonly #anchors = new Anchors();
  /** Takes the errors that leave the outline of the file in doubt, and not just one value. */
  readonly #outline: Report;
  #directives: readonly DocumentDirective[] = [];
  /** Where the last text ended, which is the only place that an empty value has. */
  #last: Span;

  constructor(
    readonly source: Source,
    readonly dialect: YamlDialect,
    readonly report: Report,
  ) {
    this.#events = eventsOf(source);
    this.#pack = packerFor(source);
    this.#outline = report.forStage();
    this.#last = this.#span(0, 0);
  }

  /** The documents, each at `depth`. Tools that join files leave empty ones, which are dropped. */
  documents(depth: number): Node[] | undefined {
    const documents: Node[] = [];
    for (let start = this.#events.next().value; start; start = this.#events.next().value) {
      if (start.type === EVENT_ID.DOCUMENT) this.#directives = start.directives;
      this.#anchors.startDocument();
      for (let event = this.#nextChild(); event; event = this.#nextChild()) {
        const isEmpty =
          event.type === EVENT_ID.SCALAR && event.valueStart < 0 && event.tagStart < 0;
        if (!isEmpty) documents.push(this.#node(event, depth, false));
      }
    }
    return this.#outline.failed ? undefined : documents;
  }

  /** Undefined at the end of the document or collection that is being read. */
  #nextChild(): NodeEvent | undefined {
    const event = this.#events.next().value;
    return event?.type === EVENT_ID.POP ? undefined : (event as NodeEvent);
  }

  #node(event: NodeEvent, depth: number, isKey: boolean): Node {
    const { anchorStart, anchorEnd } = event;
    if (event.type === EVENT_ID.ALIAS) {
      this.#last = this.#span(anchorStart - 1, anchorEnd);
      const found = this.#anchors.resolve(this.#last, depth);
      return "code" in found ? this.#outline.add(found) : found;
    }
    const name = anchorStart < 0 ? undefined : this.source.text.slice(anchorStart, anchorEnd);
    return this.#anchors.around(name, depth, () =>
      event.type === EVENT_ID.SCALAR
        ? this.#scalar(event, isKey)
        : this.#collection(event, depth + 1),
    );
  }

  #scalar(event: ScalarEvent, isKey: boolean): Node {
    const text = getScalarValue(this.source.text, event);
    const quotes = Number(
      event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED,
    );
    if (event.valueStart >= 0)
      this.#last = this.#span(event.valueStart - quotes, event.valueEnd + quotes);

    if (event.tagStart >= 0) {
      const at = this.#span(event.tagStart, Math.max(event.tagEnd, this.#last.end));
      const node = this.#tagged(event, at, isKey, (type) => taggedScalar(type, text, at));
      return isKey && node.kind === "scalar" ? scalarNode(at, text) : node;
    }
    if (quotes && !event.fast) this.#warnOfTypo(entryInQuotes(this.#last));
    if (event.style !== SCALAR_STYLE.PLAIN) return scalarNode(this.#last, text);
    const lookalike = lookalikeInPlain(text, this.#last, isKey);
    if (lookalike) this.report.warn(lookalike);
    else this.#warnOfTypo(joinedItem(text, this.#last));
    return scalarNode(this.#last, isKey ? text : this.dialect.plainScalar(text));
  }

  #collection(event: SequenceEvent | MappingEvent, depth: number): Node {
    const isFlow = event.style === COLLECTION_STYLE.FLOW;
    this.#last = this.#span(event.start, event.start + 1);
    this.#anchors.reach(depth, this.#last);
    const content =
      event.type === EVENT_ID.SEQUENCE ? this.#items(depth) : this.#entries(depth, isFlow);
    if (isFlow) {
      const close = /\s*[\]}]/y;
      close.lastIndex = this.#last.end;
      if (close.test(this.source.text))
        this.#last = this.#span(close.lastIndex - 1, close.lastIndex);
    }

    const at = this.#span(event.start, this.#last.end);
    const node = Array.isArray(content) ? listNode(at, content) : mapNode(at, this.#pack(content));
    if (event.tagStart < 0) return node;
    return this.#tagged(event, at, false, (type) => taggedCollection(type, node));
  }

  #tagged(
    event: Exclude<NodeEvent, AliasEvent>,
    at: Span,
    isKey: boolean,
    make: (type: string) => Node,
  ): Node {
    const tag = this.#span(event.tagStart, event.tagEnd);
    const report = isKey ? this.#outline : this.report;
    const node = report.attempt(tag, "", () => make(typeOfTag(tag, this.#directives)));
    return node ?? faultNode(at);
  }

  #items(depth: number): Node[] {
    const items: Node[] = [];
    for (let event = this.#nextChild(); event; event = this.#nextChild())
      items.push(this.#node(event, depth, false));
    if (this.dialect.warnsOfSiblings)
      for (const typo of textAmongItems(items)) this.#warnOfTypo(typo);
    return items;
  }

  #entries(depth: number, isFlow: boolean): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    let merge: Entry | undefined;
    for (let event = this.#nextChild(); event; event = this.#nextChild()) {
      const key = this.#node(event, depth, true);
      const entry = entryAt(key, this.#node(this.#nextChild() as NodeEvent, depth, false));
      if (key.kind === "fault") continue;
      if (key.kind !== "scalar") {
        this.#outline.add(notText(key));
      } else if (key.value !== "<<" || !this.#isMergeKey(event, key)) {
        addEntry(entries, String(key.value), entry, this.report);
      } else if (merge) {
        this.report.add(secondMerge(merge, entry));
      } else {
        merge = entry;
        if (this.dialect.warnsOfSiblings)
          for (const finding of keysAboveMerge(entries, merge)) this.report.warn(finding);
      }
    }

    const written = [...entries.values()];
    if (isFlow) this.#warnOfTypo(keyWithoutValue(written));
    else if (this.dialect.warnsOfSiblings)
      for (const typo of textAmongValues(written)) this.#warnOfTypo(typo);
    const fault = merge && unmergeable(merge);
    if (fault) this.#outline.add(fault);
    else if (merge) mergeInto(entries, merge);
    return entries;
  }

  /** In quotes, or with the tag `!!str`, `<<` is an ordinary key. */
  #isMergeKey(event: NodeEvent, key: Node): boolean {
    if (event.type === EVENT_ID.ALIAS || event.tagStart < 0) return textOf(key) === "<<";
    return typeOfTag(this.#span(event.tagStart, event.tagEnd), this.#directives) === "merge";
  }

  #warnOfTypo(typo: Problem | undefined): void {
    if (typo) this.report.warn({ ...typo, code: this.dialect.typoCode });
  }

  #span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }
}

function notText(key: Node): Finding {
  const hint = 'If it is text that starts with a bracket, put it in quotes: "[1-4]": ...';
  const message = `a key must be text, not a ${key.kind}`;
  return { code: "yaml-syntax", at: key, message, hint };
}
