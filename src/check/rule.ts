import type { Finding } from "../diagnostics/report.ts";
import type { Entries, MapNode } from "../model/node.ts";
import type { Span } from "../model/source.ts";
import type { Ports } from "../ports/model.ts";
import type { Document } from "../read/reader.ts";

/** What the rules look at. */
export interface Subject {
  readonly documents: readonly Document[];
  readonly layers: readonly MapNode[];
  /** The layers merged, without the two port sections. */
  readonly merged: Entries;
  readonly ports: Ports | undefined;
  /** Whether a recipe reads this top-level key. */
  isRead(name: string): boolean;
  /** Whether an error has been reported at this place, by an earlier stage or rule. */
  isBlamed(at: Span): boolean;
}

export type Rule = (subject: Subject) => Iterable<Finding>;

/** A rule that has nothing to say about a spec without ports. */
export function portRule(rule: (ports: Ports, subject: Subject) => Iterable<Finding>): Rule {
  return (subject) => (subject.ports ? rule(subject.ports, subject) : []);
}
