// A rack has tens of thousands of rows that differ only in a VLAN id. They are kept in short.
import type { Row } from "./table.ts";
import type { Value } from "./value.ts";

/** The text around a row's number, which ends its key and is the last field of its JSON. */
export interface RowTemplate {
  readonly keyStart: string;
  readonly jsonStart: string;
  valueFor(number: number): Value;
}

/** The rows of one template and one shard, for the numbers from `first` to `last`. */
export interface Series {
  readonly template: RowTemplate;
  readonly shard: string;
  readonly first: number;
  readonly last: number;
}

/** Works out only what is asked of it. */
class NumberedRow implements Row {
  constructor(
    private readonly series: Series,
    private readonly number: number,
  ) {}

  get key(): string {
    return this.series.template.keyStart + this.number;
  }

  get shard(): string {
    return this.series.shard;
  }

  get value(): Value {
    return this.series.template.valueFor(this.number);
  }

  get json(): string {
    return `${this.series.template.jsonStart}${this.number}}`;
  }
}

export function rowsIn(all: readonly Series[]): Row[] {
  const rows: Row[] = [];
  for (const series of all) {
    for (let number = series.first; number <= series.last; number++)
      rows.push(new NumberedRow(series, number));
  }
  return rows;
}
