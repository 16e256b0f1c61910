import { groupBy } from "../core/collections.ts";
import { compareNatural } from "../core/order.ts";

/** The view `T.shards`: each shard's key and its rows or series, in natural order. */
export function shardsOf<T extends { readonly shard?: string }>(
  rows: readonly T[],
): [string, T[]][] {
  return [...groupBy(rows, ({ shard = "" }) => shard)].sort((a, b) => compareNatural(a[0], b[0]));
}
