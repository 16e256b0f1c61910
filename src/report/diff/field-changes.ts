import { compareNatural } from "../../core/order.ts";
import { isList, type Value } from "../../core/value.ts";
import { type Fields, literal } from "../fields.ts";

/** Two lists that share fewer items than this are easier to read whole. */
const FEWEST_KEPT = 3;

/** `mtu 1500 -> 9216`, for each field that differs. */
export function fieldChanges(before: Fields, after: Fields): string[] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => written(before.get(name)) !== written(after.get(name)))
    .sort(compareNatural)
    .map((name) => `${name} ${valueChange(before.get(name), after.get(name))}`);
}

/** `1500 -> 9216`. For a list whose other items stay in their order, `-ann +bob`. */
export function valueChange(before: Value | undefined, after: Value | undefined): string {
  const signed = isList(before) && isList(after) && itemChanges(before, after);
  return signed || `${written(before)} -> ${written(after)}`;
}

function itemChanges(before: readonly Value[], after: readonly Value[]): string | undefined {
  const [olds, news] = [before.map(literal), after.map(literal)];
  const [inOld, inNew] = [new Set(olds), new Set(news)];
  const kept = olds.filter((item) => inNew.has(item));
  const isInOrder = kept.join("\n") === news.filter((item) => inOld.has(item)).join("\n");
  if (kept.length < FEWEST_KEPT || !isInOrder) return undefined;
  return [
    ...olds.filter((item) => !inNew.has(item)).map((item) => `-${item}`),
    ...news.filter((item) => !inOld.has(item)).map((item) => `+${item}`),
  ].join(" ");
}

function written(value: Value | undefined): string {
  return value === undefined ? "unset" : literal(value);
}
