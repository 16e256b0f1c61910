import { getOrMake } from "../../core/collections.ts";
import type { Finding } from "../../core/diagnostics/finding.ts";
import type { Span } from "../../core/source.ts";
import { lineOf } from "../../core/source.ts";
import { counted, quote, withCommas } from "../../core/wording.ts";
import type { Layout } from "./layout.ts";
import { looksLikeHeader } from "./looks.ts";
import { type CsvRecord, cellSpan, filledWidth } from "./record.ts";

/** More than this are most likely one fault, in the header or the delimiter. */
const MOST_BAD_ROWS = 5;

/** Counts records, and keeps the first few. */
class BadRows {
  count = 0;
  readonly first: CsvRecord[] = [];

  add(record: CsvRecord): void {
    if (this.count++ < MOST_BAD_ROWS) this.first.push(record);
  }
}

/** Checks that each column has one name, and each row one cell for each column. */
export class ShapeCheck {
  /** Column name -> index. A column with no name is left out, and must be empty. */
  readonly columns = new Map<string, number>();
  readonly #names: readonly string[];
  readonly #width: number;
  readonly #nameless: readonly number[];
  readonly #repeatedNames: Finding[] = [];
  /** The first value of each column that has no name. */
  readonly #strays = new Map<number, Span>();
  readonly #ragged = new BadRows();
  /** Rows with more empty cells at their end than the header has, by their number of cells. */
  readonly #padded = new Map<number, BadRows>();
  #fewestCells = Infinity;
  #secondHeader: CsvRecord | undefined;

  constructor(
    readonly header: CsvRecord,
    private readonly layout: Layout,
    /** Whether `header_row` has been given. */
    private readonly isHeaderGiven: boolean,
  ) {
    this.#names = header.cells.map((cell) => cell.trim().normalize());
    this.#width = filledWidth(header);
    this.#nameless = this.#names.flatMap((name, index) => (name ? [] : index));
    for (const [index, name] of this.#names.entries()) {
      const first = this.columns.get(name);
      if (first !== undefined) this.#repeatedNames.push(this.#repeatedName(first, index));
      else if (name) this.columns.set(name, index);
    }
  }

  /** Notes what is wrong with a row, and tells whether it has a cell for each column. */
  fits(row: CsvRecord): boolean {
    const { cells } = row;
    for (const index of this.#nameless) {
      if (index >= cells.length) break;
      if (cells[index]?.trim() && !this.#strays.has(index))
        this.#strays.set(index, cellSpan(row, index));
    }
    this.#fewestCells = Math.min(this.#fewestCells, cells.length);
    if (cells.length < this.#width || filledWidth(row) > this.#width) {
      this.#ragged.add(row);
      return false;
    }
    if (cells.length > this.#names.length)
      getOrMake(this.#padded, cells.length, () => new BadRows()).add(row);
    if (cells.every((cell, i) => cell.trim() === (this.header.cells[i]?.trim() ?? "")))
      this.#secondHeader ??= row;
    return true;
  }

  errors(): Finding[] {
    const strays = [...this.#strays].map(([index, at]) => this.#stray(index, at));
    const ofHeader = [...this.#repeatedNames, ...strays];
    if (ofHeader.length > 0) return ofHeader;
    return [...this.#raggedRows(), ...this.#repeatedHeader()];
  }

  /** In a lone column it can be a value, such as a user named "user", if the spec says so. */
  #repeatedHeader(): Finding[] {
    const at = this.#secondHeader;
    const mayBeValue = this.#width === 1;
    if (!at || (mayBeValue && this.isHeaderGiven)) return [];
    const wayOut = ` If it is a value, set header_row: ${lineOf(this.header)} under load.`;
    const hint = `Remove it, or it would become a row of data.${mayBeValue ? wayOut : ""}`;
    return [{ code: "csv-header", at, message: "this row repeats the header", hint }];
  }

  #raggedRows(): Finding[] {
    // One row's spare empty cell may be its last column, pushed out by a comma that lacks quotes.
    const groups = [...this.#padded].flatMap(([cells, group]) =>
      cells > this.#fewestCells ? group : [],
    );
    groups.push(this.#ragged);
    const count = groups.reduce((sum, group) => sum + group.count, 0);
    const rows = groups.flatMap(({ first }) => first).sort((a, b) => a.start - b.start);
    const others = count > MOST_BAD_ROWS ? `; ${withCommas(count - 1)} more rows differ` : "";
    return rows.slice(0, others ? 1 : undefined).map((at) => ({
      code: "csv-ragged-row",
      at,
      message: `this row has ${counted(at.cells.length, "cell")}, but the header on line ${lineOf(this.header)} has ${this.#width}${others}`,
      hint: `Give every row one cell for each column, with the header's delimiter between them, and put quotes around a cell that contains it. ${this.#wayOut()}`,
    }));
  }

  #stray(index: number, value: Span): Finding {
    return {
      code: "csv-header",
      at: cellSpan(this.header, index),
      message: `column ${index + 1} has data but no name`,
      hint: `Name the column, or remove it. ${this.#wayOut()}`,
      related: [{ at: value, message: "its first value" }],
    };
  }

  #repeatedName(first: number, index: number): Finding {
    return {
      code: "csv-header",
      at: cellSpan(this.header, index),
      message: `two columns are named ${quote(this.#names[index] ?? "")}`,
      hint: "Rename one. Otherwise one column would hide the other.",
      related: [{ at: cellSpan(this.header, first), message: "the first one" }],
    };
  }

  /** The option that would help, if the file is sound and its layout has been mistaken. */
  #wayOut(): string {
    const { title, sample } = this.layout;
    // A line with no table below it is a total or a typo, and as the header it would lose every row.
    const isWiderHeader = (row: CsvRecord, i: number): boolean =>
      filledWidth(row) > this.#width &&
      filledWidth(sample[i + 1] ?? this.header) > this.#width &&
      looksLikeHeader(row, sample.slice(i + 1));
    const other = title[0] ?? sample.slice(0, 5).find(isWiderHeader);
    return other
      ? `If the header is on line ${lineOf(other)}, set header_row: ${lineOf(other)} under load.`
      : "If the delimiter or header is mistaken, set delimiter or header_row under load.";
  }
}
