// The data of a spec that is being written, and the folding of like entries into one.
import { groupBy } from "../../core/collections.ts";
import { splitAtLastNumber } from "../../network/selectors/port-name.ts";

/** Maps keep their order, which objects do not for keys such as VLAN ids. */
export type Plain = string | number | boolean | readonly Plain[] | PlainMap;
export type PlainMap = ReadonlyMap<string, Plain>;

export interface Named {
  readonly name: string;
  readonly settings: PlainMap;
}

/** A text field in which each item may have its own number, and the name that a template reads. */
interface Numbered {
  readonly field: string;
  readonly number: "port.number" | "vlan.id";
}

/** With fewer, a number in a description may well be chance. */
const FEWEST_FOR_TEMPLATE = 3;

/** Text from a device, as a template that gives just that text. */
export function literal(text: string): string {
  // A dollar sign before the escape would be read as a part of it.
  return text.replace(/\$+\{|%+\{/g, (start) =>
    start.length === 2 ? start[0] + start : `\${"${start.slice(0, -1)}"}{`,
  );
}

/** Settings as data, without those that are undefined. */
export function plainOf(settings: object): PlainMap {
  const convert = (value: unknown): Plain => {
    if (typeof value === "string") return literal(value);
    if (Array.isArray(value)) return value.map(convert);
    return typeof value === "object" && value ? plainOf(value) : (value as Plain);
  };
  const entries = Object.entries(settings).filter(([, value]) => value !== undefined);
  return new Map(entries.map(([key, value]) => [key, convert(value)]));
}

/** Equal for equal data. */
export function identityOf(value: Plain | undefined): string {
  if (!(value instanceof Map)) return JSON.stringify(value ?? null);
  const fields = Array.from(
    value,
    ([field, item]) => `${JSON.stringify(field)}:${identityOf(item)}`,
  );
  return `{${fields.sort().join()}}`;
}

/** The map under `field`, or an empty one. */
export function mapIn(settings: PlainMap, field: string): PlainMap {
  const value = settings.get(field);
  return value instanceof Map ? value : new Map();
}

export function without(settings: PlainMap, ...fields: string[]): Map<string, Plain> {
  return new Map([...settings].filter(([field]) => !fields.includes(field)));
}

/** One entry for all items with the same settings, in the order of the first of each. */
export function foldEntries(
  items: readonly Named[],
  fold: (names: string[]) => string,
  numbered: Numbered = { field: "description", number: "port.number" },
): Map<string, PlainMap> {
  const groups = groupBy(withTemplates(items, numbered), ({ settings }) => identityOf(settings));
  return new Map(
    [...groups.values()].map((same) => [fold(same.map(({ name }) => name)), same[0].settings]),
  );
}

/** `desk 1`, `desk 2` and `desk 3` on the ports 1 to 3 become `desk ${port.number}`. */
function withTemplates(items: readonly Named[], { field, number }: Numbered): Named[] {
  const templated = items.map((item): Named => {
    const [text, [, digits]] = [item.settings.get(field), splitAtLastNumber(item.name)];
    if (typeof text !== "string" || !text.includes(digits)) return item;
    if (!/^[1-9]\d*$/.test(digits) || /[$%]/.test(text)) return item;
    const last = [...text.matchAll(/\d+/g)].findLast(([found]) => found === digits)?.index;
    // A template that is one expression would give a number.
    if (last === undefined || text === digits) return item;
    const template = `${text.slice(0, last)}\${${number}}${text.slice(last + digits.length)}`;
    return { name: item.name, settings: new Map(item.settings).set(field, template) };
  });
  const kin = groupBy(templated, ({ settings }) => settings.get(field));
  const plain = groupBy(items, ({ settings }) => settings.get(field));
  return items.map((item, i) => {
    const other = templated[i] as Named;
    const [alike, same] = [kin.get(other.settings.get(field)), plain.get(item.settings.get(field))];
    const isBetter = (alike?.length ?? 0) >= Math.max(FEWEST_FOR_TEMPLATE, same?.length ?? 0);
    return isBetter ? other : item;
  });
}
