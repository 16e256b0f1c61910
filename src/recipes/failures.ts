import type { Finding, Related, Report } from "../diagnostics/report.ts";
import { groupBy } from "../model/collections.ts";
import { placeKey, type Span } from "../model/source.ts";
import type { Origins } from "./origins.ts";
import { PlacedFault, REPORTED } from "./placed-fault.ts";
import type { Turn } from "./turn.ts";

/** Enough to tell a fault in the recipe from faults in some of its rows. */
const MOST_FAILURES = 50;
const MOST_ROWS_SHOWN = 3;

/** Gathers the turns on which a table's code fails, to report each cause once. */
export class Failures {
  readonly #failures: { finding: Finding; row: Span | undefined }[] = [];
  /** Some row has been made, so the recipe can work. */
  hasSuccess = false;

  constructor(private readonly origins: Origins) {}

  /** Runs `work`, and goes on to other turns if it fails. A limit ends the table at once. */
  guard(turn: Turn, work: (turn: Turn) => void): void {
    try {
      work(turn);
    } catch (error) {
      if (!(error instanceof PlacedFault) || error.code.startsWith("limit-")) throw error;
      const rows = this.rowsOf(turn);
      const row = rows.findLast(({ source }) => source.format === "csv") ?? rows.at(-1);
      if (this.#failures.push({ finding: error.finding, row }) >= MOST_FAILURES) throw REPORTED;
    }
  }

  /** Where the items of a turn's loops are written, outermost first. */
  rowsOf(turn: Turn): Span[] {
    return turn.steps().flatMap((step) => this.origins.placeOf(step) ?? []);
  }

  /** A bad cell is the row's fault. What fails for every row, or for a missing key, is the recipe's. */
  reportTo(report: Report): void {
    for (const failures of groupBy(
      this.#failures,
      ({ finding }) => finding.code + placeKey(finding.at),
    ).values()) {
      const [{ finding: first, row: firstRow }] = failures;
      const isData =
        this.hasSuccess && firstRow?.source.format === "csv" && first.code !== "mixed-comparison";
      if (isData) {
        for (const { finding, row = finding.at } of failures)
          report.add({
            ...finding,
            at: row,
            related: [{ at: finding.at, message: "in this part of the recipe" }],
          });
        continue;
      }
      const rows = new Set(
        failures.flatMap(({ row, finding }) => (finding.message === first.message && row) || []),
      );
      const related = [...rows]
        .slice(0, this.hasSuccess ? MOST_ROWS_SHOWN : 1)
        .map((at): Related => ({ at, message: "for this item" }));
      report.add({ ...first, related: first.related ?? related });
    }
  }
}
