import { weigh } from "../heap.ts";
import { type FaultNode, faultNode } from "../node.ts";
import type { Span } from "../source.ts";
import { Fault } from "./fault.ts";
import { type Finding, identityOf } from "./finding.ts";
import { spanWithin } from "./span-within.ts";

export interface Reported extends Finding {
  /** It is an error that nothing can silence. */
  readonly isCertain: boolean;
}

/** Collects findings, each once: an alias or a range can lead to the same text many times. */
export class Report {
  readonly #findings: Map<string, Reported>;
  #failed = false;

  constructor(private readonly parent?: Report) {
    this.#findings = parent ? parent.#findings : new Map();
  }

  /** A report for one stage. It shares the findings, but `failed` is about that stage alone. */
  forStage(): Report {
    return new Report(this);
  }

  /** Whether an error has been added here, so that the stage has no result to return. */
  get failed(): boolean {
    return this.#failed;
  }

  get findings(): Reported[] {
    return [...this.#findings.values()];
  }

  /** Records an error, which is a certainty. Returns a stand-in for the value at its place. */
  add(finding: Finding): FaultNode {
    this.#record({ ...finding, isCertain: true });
    for (let report: Report | undefined = this; report; report = report.parent)
      report.#failed = true;
    return faultNode(finding.at);
  }

  /** Records what `lint.ignore` can silence, such as a guess. The work goes on as it is written. */
  warn(finding: Finding): void {
    this.#record({ ...finding, isCertain: false });
  }

  /** Adds what another report has found. */
  addAll(findings: readonly Reported[]): void {
    for (const finding of findings) {
      if (finding.isCertain) this.add(finding);
      else this.warn(finding);
    }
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

  #record(finding: Reported): void {
    weigh("finding", 1);
    const identity = identityOf(finding);
    const known = this.#findings.get(identity);
    // A warning must not hide an error that has the same words, or nothing would fail the run.
    if (!known || (finding.isCertain && !known.isCertain)) this.#findings.set(identity, finding);
  }
}

/** Places a fault in `text`, which stands at `span`, unless it has a place already. */
export function locate(fault: Fault, span: Span, text: string): Finding {
  const { code, message, hint, range, related } = fault;
  const at = fault.at ?? (range ? spanWithin(span, text, range) : span);
  return { code, message, hint, at, related };
}
