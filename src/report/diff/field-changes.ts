import { compareNatural } from "../../core/order.ts";
import { isList, type Value } from "../../core/value.ts";
import { type Fields, formatFields, literal } from "../fields.ts";
import type { Change } from "./changes.ts";
import type { Templates } from "./pairs.ts";

/** Two lists that share fewer items than this are easier to read whole. */
const FEWEST_KEPT = 3;

/** What happens to the interface, bridge or other `noun` that is called `name`. */
export function entityChanges(
  noun: string,
  name: string,
  old: Fields | undefined,
  now: Fields | undefined,
  templates: Templates,
): Change[] {
  if (old && now) return settingChanges(name, old, now, templates);
  if (!now) return old ? [{ text: `${noun} removed`, isLoss: true }] : [];
  const added = (fields: Fields): string => `new ${noun}${inBrackets(formatFields(fields))}`;
  return [{ text: added(now), general: added(templates.now(name, now)) }];
}

/** `mtu 1500 -> 9216`, for each field that differs. */
export function settingChanges(
  name: string,
  before: Fields,
  after: Fields,
  templates: Templates,
  prefix = "",
): Change[] {
  const differing = [...new Set([...before.keys(), ...after.keys()])]
    .filter((field) => written(before.get(field)) !== written(after.get(field)))
    .sort(compareNatural);
  if (differing.length === 0) return [];
  const [olds, news] = [templates.old(name, before), templates.now(name, after)];
  return differing.map((field) => {
    const between = (a: Fields, b: Fields): string =>
      `${prefix}${field} ${valueChange(a.get(field), b.get(field))}`;
    const text = between(before, after);
    return olds === before && news === after ? { text } : { text, general: between(olds, news) };
  });
}

export function inBrackets(text: string): string {
  return text && ` (${text})`;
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
