import { Fault } from "../../core/diagnostics/fault.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import { locate } from "../../core/diagnostics/report.ts";
import type { Code } from "../parse/recipe.ts";

/** A fault in a piece of code, on one turn. It stays a `Fault`, so that `try` can catch one from a `let`. */
export class CodeFault extends Fault {
  constructor(
    fault: Fault,
    readonly within: Code,
  ) {
    super(fault.code, fault.message, () => fault.hint, fault.range ?? within.expression);
  }

  /** Worked out late, since most faults are caught or stand for the same cause as another. */
  get finding(): Finding {
    return locate(this, this.within.at, this.within.text);
  }
}

/** Ends a table with a finding whose place is not in the recipe's code, or not only there. */
export class PlacedFault extends Fault {
  constructor(readonly finding: Finding) {
    super(finding.code, finding.message, finding.hint, finding.at);
  }
}

/** Thrown to give up on a table whose fault has already been reported. */
export const REPORTED = Symbol("reported");
