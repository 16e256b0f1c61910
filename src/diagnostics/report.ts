import { type FaultNode, faultNode } from "../model/node.ts";
import type { Span } from "../model/source.ts";
import { type Code, type Severity, severityOf } from "./codes.ts";
import { Fault } from "./fault.ts";
import { spanWithin } from "./span-within.ts";

export interface Related {
  readonly at: Span;
  readonly message: string;
}

export interface Finding {
  readonly code: Code;
  readonly at: Span;
  /** What is wrong: lower case, no full stop. */
  readonly message: string;
  /** The way out, in whole sentences. */
  readonly hint: string;
  readonly related?: readonly Related[];
}

export interface Diagnostic extends Finding {
  readonly severity: Severity;
  /** The keys and indexes that lead to the place, where they are known. */
  readonly path?: readonly (string | number)[];
}

/** Collects findings, each once: an alias or a range can lead to the same text many times. */
export class Report {
  readonly #findings = new Map<string, Finding>();
  #errors = 0;

  /** Counts repeats too, so that a stage can tell whether its own input was at fault. */
  get errors(): number {
    return this.#errors;
  }

  get findings(): Finding[] {
    return [...this.#findings.values()];
  }

  has(code: Code): boolean {
    return this.findings.some((finding) => finding.code === code);
  }

  /** Records a finding, and returns a stand-in for the value at its place. */
  add(finding: Finding): FaultNode {
    const identity = identityOf(finding);
    if (!this.#findings.has(identity)) this.#findings.set(identity, finding);
    if (severityOf(finding.code) === "error") this.#errors++;
    return faultNode(finding.at);
  }

  /** Runs `work` on `text`, which stands at `span`. A fault that it throws is recorded there. */
  attempt<T>(span: Span, text: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.add(locate(error, span, text));
      return undefined;
    }
  }
}

export function identityOf({ code, at, message }: Finding): string {
  return `${code}\0${at.source.name}\0${at.start}\0${message}`;
}

/** Places a fault in `text`, which stands at `span`. */
export function locate({ code, message, hint, range }: Fault, span: Span, text: string): Finding {
  return { code, message, hint, at: range ? spanWithin(span, text, range) : span };
}
