import { groupBy } from "../model/collections.ts";
import { compareNatural } from "../model/order.ts";
import type { Row } from "../model/table.ts";

/** The view `T.shards`: each shard's key and rows, in natural order. */
export function shardsOf(rows: readonly Row[]): [string, readonly Row[]][] {
  return [...groupBy(rows, ({ shard = "" }) => shard)].sort((a, b) => compareNatural(a[0], b[0]));
}
