import { getOrMake, groupBy, type NonEmpty } from "../../core/collections.ts";
import { Fault } from "../../core/diagnostics/fault.ts";
import type { Finding, Related } from "../../core/diagnostics/finding.ts";
import { locate, type Report } from "../../core/diagnostics/report.ts";
import { placeKey } from "../../core/source.ts";
import type { RecipeDialect } from "../dialect.ts";
import { allCodeOf, type Code } from "../parse/definitions.ts";
import { contains, culpritOf } from "./culprit.ts";
import { isLimit } from "./evaluate-code.ts";
import type { Iteration } from "./iteration.ts";

/** Enough to tell a fault in the recipe from faults in some of its rows. */
const MOST_FAILURES = 50;
const MOST_ROWS_SHOWN = 3;
const MOST_CSV_ROWS_SHOWN = 10;

interface Failure {
  readonly finding: Finding;
  /** The item that it fails on. */
  readonly item: Related | undefined;
}

/** Gathers the iterations on which some code fails, to report each cause once. */
export class Failures {
  readonly #failures: Failure[] = [];
  readonly #guesses = new Map<string, Finding>();
  /** Some iteration has gone well, so the code can work. */
  hasSuccess = false;

  /** Runs `work`, and lets other iterations go on if it fails. A limit ends them all. */
  guard(iteration: Iteration, work: (iteration: Iteration) => void): void {
    if (this.#failures.length >= MOST_FAILURES) return;
    try {
      work(iteration);
    } catch (error) {
      if (!(error instanceof Fault) || isLimit(error)) throw error;
      const { at, related } = error;
      const code = at && allCodeOf(iteration.run.owner).find((own) => contains(own.at, at));
      if (!code) throw error;
      const finding = locate(error, code.at, code.text);
      const item = related?.[0] ?? culpritOf(finding.at, code, iteration);
      if (error.code === "mixed-comparison")
        throw Fault.of({ ...finding, related: item && [item] });
      this.#failures.push({ finding, item });
    }
  }

  /** Notes a warning about `code`, which is dropped if the code fails at the same place. */
  addGuess(guess: Fault, { at, text }: Code): void {
    const identity = `${placeKey(at)} ${guess.range?.start} ${guess.message}`;
    getOrMake(this.#guesses, identity, () => locate(guess, at, text));
  }

  reportTo(report: Report, { nearColumnCode }: RecipeDialect): void {
    const guesses = [...this.#guesses.values()];
    const coded = this.#failures.map(({ finding, item }) => {
      const isNearColumn =
        finding.code === "missing-attribute" && guesses.some(({ at }) => contains(at, finding.at));
      return { finding: isNearColumn ? { ...finding, code: nearColumnCode } : finding, item };
    });
    const causes = groupBy(coded, ({ finding }) => `${finding.code} ${placeKey(finding.at)}`);
    for (const failures of causes.values()) this.#reportCause(failures, report);
    for (const guess of guesses)
      if (!this.#failures.some(({ finding }) => contains(guess.at, finding.at))) report.warn(guess);
  }

  /** A bad cell is the row's fault. What fails for every row, or for a missing key, is the recipe's. */
  #reportCause(failures: NonEmpty<Failure>, report: Report): void {
    const [{ finding: first, item: firstItem }] = failures;
    const byItem = groupBy(failures, ({ item }) => item && item.message + placeKey(item.at));
    const distinct = [...byItem.values()].map(([failure]) => failure);
    const isBadCell = firstItem?.at.source.format === "csv" && first.code === "evaluation-failed";
    if (this.hasSuccess && isBadCell) {
      for (const { finding, item } of distinct.slice(0, MOST_CSV_ROWS_SHOWN)) {
        const related = [{ at: finding.at, message: "in this part of the recipe" }];
        report.add(item ? { ...finding, at: item.at, related } : finding);
      }
      return;
    }
    const related = distinct
      .flatMap(({ finding, item }) => (finding.message === first.message && item) || [])
      .slice(0, this.hasSuccess ? MOST_ROWS_SHOWN : 1);
    report.add({ ...first, related });
  }
}
