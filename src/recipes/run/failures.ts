import { groupBy, type NonEmpty } from "../../core/collections.ts";
import type { Range } from "../../core/diagnostics/fault.ts";
import type { Related } from "../../core/diagnostics/finding.ts";
import type { Report } from "../../core/diagnostics/report.ts";
import { placeKey } from "../../core/source.ts";
import { childrenOf, type Expression } from "../../expression/syntax/tree.ts";
import { depthOf, loopsUsedBy } from "../analyze/uses.ts";
import type { Recipe } from "../parse/recipe.ts";
import type { Origins } from "./origins.ts";
import { CodeFault, REPORTED } from "./placed-fault.ts";
import { describeStep, type Turn } from "./turn.ts";

/** Enough to tell a fault in the recipe from faults in some of its rows. */
const MOST_FAILURES = 50;
const MOST_ROWS_SHOWN = 3;
const MOST_CSV_ROWS_SHOWN = 10;

interface Failure {
  readonly fault: CodeFault;
  /** The item that it fails on. */
  readonly item: Related | undefined;
}

/** Gathers the turns on which a table's code fails, to report each cause once. */
export class Failures {
  readonly #failures: Failure[] = [];
  /** Some turn has gone well, so the recipe can work. */
  hasSuccess = false;

  constructor(private readonly origins: Origins) {}

  /** Runs `work`, and goes on to other turns if it fails. A limit ends the table at once. */
  guard(turn: Turn, work: (turn: Turn) => void): void {
    try {
      work(turn);
    } catch (error) {
      if (!(error instanceof CodeFault) || error.code.startsWith("limit-")) throw error;
      const failure = { fault: error, item: this.#itemOf(error, turn) };
      if (this.#failures.push(failure) >= MOST_FAILURES) throw REPORTED;
    }
  }

  reportTo(report: Report): void {
    const causes = groupBy(
      this.#failures,
      ({ fault }) => `${fault.code} ${fault.range?.start} ${placeKey(fault.within.at)}`,
    );
    for (const failures of causes.values()) this.#reportCause(failures, report);
  }

  /** A bad cell is the row's fault. What fails for every row, or for a missing key, is the recipe's. */
  #reportCause(failures: NonEmpty<Failure>, report: Report): void {
    const [{ fault: first, item: firstItem }] = failures;
    const byItem = groupBy(failures, ({ item }) => item && item.message + placeKey(item.at));
    const distinct = [...byItem.values()].map(([failure]) => failure);
    if (this.hasSuccess && isCsv(firstItem) && first.code === "evaluation-failed") {
      for (const { fault, item } of distinct.slice(0, MOST_CSV_ROWS_SHOWN)) {
        const { finding } = fault;
        const related = [{ at: finding.at, message: "in this part of the recipe" }];
        report.add(item ? { ...finding, at: item.at, related } : finding);
      }
      return;
    }
    const related = distinct
      .flatMap(({ fault, item }) => (fault.message === first.message && item) || [])
      .slice(0, this.hasSuccess ? MOST_ROWS_SHOWN : 1);
    report.add({ ...first.finding, related });
  }

  /** Of a join's rows, the one that the failing code reads. Failing that, the one that led to it. */
  #itemOf({ within, range = within.expression }: CodeFault, turn: Turn): Related | undefined {
    const { recipe } = turn.run;
    const used = loopsAround(range, within.expression, recipe).filter((i) => i < turn.depth);
    const steps = turn.steps().slice(0, depthOf(used));
    const items = steps.map((step): Related | undefined => {
      const at = this.origins.placeOf(step);
      return at && { at, message: "for this item" };
    });
    const read = used.map((index) => items[index]);
    const innermost = steps.at(-1);
    return (
      read.findLast(isCsv) ??
      read.findLast(Boolean) ??
      items.findLast(Boolean) ??
      (innermost && { at: innermost.loop.collection.at, message: `for ${describeStep(innermost)}` })
    );
  }
}

function isCsv(item: Related | undefined): boolean {
  return item?.at.source.format === "csv";
}

/** The loops that the smallest part of `node` around `range` uses, of the parts that use any. */
function loopsAround(range: Range, node: Expression, recipe: Recipe): readonly number[] {
  const part = childrenOf(node).find(({ start, end }) => start <= range.start && range.end <= end);
  const inside = part ? loopsAround(range, part, recipe) : [];
  return inside.length > 0 ? inside : loopsUsedBy(node, recipe);
}
