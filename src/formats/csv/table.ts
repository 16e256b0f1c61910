import {
  type Entries,
  type Entry,
  entryAt,
  type ListNode,
  type MapNode,
  type Node,
  scalarNode,
} from "../../core/node.ts";
import type { Source, Span } from "../../core/source.ts";
import type { CodePageGuess } from "../code-page.ts";
import type { Grid } from "./grid.ts";
import type { Layout } from "./layout.ts";

/** The root of a CSV file: a list of maps from column name to text. Its place is the header's. */
export class CsvTable implements ListNode {
  readonly kind = "list";
  readonly source: Source;
  readonly start: number;
  readonly end: number;
  #items: readonly MapNode[] | undefined;

  constructor(
    header: Span,
    /** Column name -> index. */
    readonly columns: ReadonlyMap<string, number>,
    readonly grid: Grid,
    readonly layout: Layout,
    /** Set if the file is not Unicode, and its encoding is not given. */
    readonly codePage: CodePageGuess | undefined,
  ) {
    this.source = header.source;
    this.start = header.start;
    this.end = header.end;
  }

  /** Recipes read the grid, so most runs never need these. */
  get items(): readonly MapNode[] {
    this.#items ??= Array.from({ length: this.grid.rows }, (_, row) => this.row(row));
    return this.#items;
  }

  row(index: number): MapNode {
    return new CsvRow(this, index);
  }
}

export function isCsvTable(node: Node): node is CsvTable {
  return node instanceof CsvTable;
}

/** A row makes its entries whenever they are read, and keeps none. */
class CsvRow implements MapNode {
  readonly kind = "map";
  readonly source: Source;
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly table: CsvTable,
    private readonly row: number,
  ) {
    ({ source: this.source, start: this.start, end: this.end } = table.grid.rowSpan(row));
  }

  get entries(): Entries {
    const { columns, grid } = this.table;
    const entries = new Map<string, Entry>();
    for (const [name, index] of columns) {
      const cell = scalarNode(grid.cellSpan(this.row, index), grid.cell(this.row, index));
      entries.set(name, entryAt(cell, cell));
    }
    return entries;
  }
}
