import { Fault } from "../diagnostics/fault.ts";
import type { Finding } from "../diagnostics/report.ts";

/** A fault whose place is known. It stays a `Fault`, so that `try` can catch one from a `let`. */
export class PlacedFault extends Fault {
  constructor(readonly finding: Finding) {
    super(finding.code, finding.message, finding.hint, finding.at);
  }
}

/** Thrown to give up on a table whose fault has already been reported. */
export const REPORTED = Symbol("reported");
