// What a refused item of a selector was probably meant to be. A hint that offers a wrong spelling
// gets it pasted, and then passes, so where the meaning is unclear there is no offer.
import { suggest } from "../../core/diagnostics/suggest.ts";
import { isMikroTikName, withoutKeyword } from "./port-name.ts";
import { sidesOf } from "./span.ts";

/** A group as shells and other tools write it: `{18..21}`, `(3-5)`, `<1,4>`. */
const FOREIGN_GROUP = /[{(<]([\d\s,.-]+)[})>]/g;
/** Two numbers with a hyphen, that are a whole part of a name: not those of `5-10G` or `1-2-3`. */
const INLINE_RANGE = /(?<!\d-?|\]-)(\d+) ?- ?(\d+)(?=$|[/:.,\]]|[a-z]+[\d[])/g;

/** The spelling for one port of exactly this name. */
export function asLiteral(name: string): string {
  return `=${name.replaceAll(",", "\\,")}`;
}

/** The name that `asLiteral` has spelt. */
export function fromLiteral(item: string): string {
  return item.slice(1).trimStart().replaceAll("\\,", ",");
}

/** `Ethernet51-53/1` is `Ethernet[51-53]/1`. The caller must check that the grammar accepts it. */
export function respell(item: string): string | undefined {
  const plain = withoutKeyword(item)
    .replace(FOREIGN_GROUP, "[$1]")
    .replace(/[\u2010-\u2015\u2212\uff0d~\u2026]|\.\.+|--/g, "-");
  const [, port = "", from = "", to = ""] = /^(.*-)(\d+)-(\d+)$/.exec(plain) ?? [];
  if (isMikroTikName(port + from)) return `${port}[${ascending(from, to)}]`;

  for (const [left, right] of plain.includes("[") ? [] : sidesOf(plain)) {
    const [ours, theirs] = [left.split(/(\d+)/), right.split(/(\d+)/)];
    if (ours.length !== theirs.length) continue;
    if (theirs[0] !== "" || ours[0] === "") return betweenEnds(ours, theirs);
    // `Ethernet1/1-2/4` may run to the port 2/4, or be lane 4 of two ports.
    if (ours.length > 3 && right.split("/").length === left.split("/").length) return undefined;
  }
  return withBrackets(plain);
}

/** Puts each range that stands outside brackets into a pair, and makes every range ascend. */
export function withBrackets(item: string): string {
  return item.replace(INLINE_RANGE, (_, from: string, to: string, index: number) => {
    const isInside = item.lastIndexOf("[", index) > item.lastIndexOf("]", index);
    return isInside ? ascending(from, to) : `[${ascending(from, to)}]`;
  });
}

/** `51-3` leaves out a digit, as in page numbers. `24-1` and `10-1` count down. */
function ascending(from: string, to: string): string {
  if (BigInt(from) <= BigInt(to)) return `${from}-${to}`;
  const whole = from.slice(0, -to.length) + to;
  return BigInt(whole) > BigInt(from) && BigInt(to) > 1n ? `${from}-${whole}` : `${to}-${from}`;
}

/** Both ends are full names, split into text and numbers. */
function betweenEnds(first: readonly string[], last: readonly string[]): string | undefined {
  let spelling = "";
  for (const [i, part] of first.entries()) {
    const other = last[i] ?? "";
    const isNumber = i % 2 === 1;
    // `Gi1/0/5-Gi2/0/10` goes through the rest of member 1, which no brackets can say.
    if (isNumber && part !== other && spelling.includes("[") && Number(part) > 1) return undefined;
    if (part === other) spelling += part;
    else if (isNumber)
      spelling += `[${[part, other].sort((a, b) => Number(a) - Number(b)).join("-")}]`;
    else if (areSlots(part, other)) spelling += `[${part}-${other}]`;
    else if (suggest(other, [part])) spelling += part;
    else return undefined;
  }
  return spelling;
}

/** Letters that count the modules of a chassis, as in `A1-B24`. */
function areSlots(a: string, b: string): boolean {
  const distance = b.charCodeAt(0) - a.charCodeAt(0);
  return /^[a-z]$/i.test(a) && b.length === 1 && distance > 0 && distance < 12;
}
