// How text, values, counts and choices are written inside a message.
import { isScalar, kindOf, type Value } from "./value.ts";

/** A user's text inside a message. A long one loses its middle, since like names differ at an end. */
export function quote(text: string): string {
  return `"${shortened(text, 80)}"`;
}

/** A path inside a message. It is shown whole, since two paths may differ in any one folder. */
export function quotePath(path: string): string {
  return `"${shortened(path, 4096)}"`;
}

function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  const start = text.slice(0, most / 2 - 3).replace(/[\ud800-\udbff]$/, "");
  return `${start}...${text.slice(-most / 2).replace(/^[\udc00-\udfff]/, "")}`;
}

/** A value inside a message: text in quotes, another scalar as it is, or else its kind. */
export function shown(value: Value): string {
  if (!isScalar(value)) return kindOf(value);
  return typeof value === "string" ? quote(value) : quote(String(value)).slice(1, -1);
}

/** `65536` as `65,536`, without the start-up cost of `Intl`. */
export function withCommas(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 error`, `2,048 rows` */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** `a, b or c` */
export function either(choices: readonly string[]): string {
  const distinct = [...new Set(choices)];
  return [distinct.slice(0, -1).join(", "), distinct.at(-1)].filter(Boolean).join(" or ");
}
