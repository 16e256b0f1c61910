import { Fault, type Range } from "../../core/diagnostics/fault.ts";
import { quote } from "../../core/wording.ts";
import { suggestName } from "../suggest-name.ts";
import { countIn, type Run, type Runs, subtract, unite } from "./runs.ts";

export const ALL_VLANS: Runs = [[1, 4094]];
const MAX_ITEM_LENGTH = 255;

/** The names that stand for VLANs: those of `vlan_names`, and of `vlans`. */
export interface VlanNames {
  readonly known: ReadonlyMap<string, unknown>;
  /** The VLANs of a known name. Throws a `Fault` if its definition is at fault. */
  get(name: string): Runs;
  /** What `declared` stands for, if the spec has `vlans`. */
  readonly declared?: Runs;
  /** What `all` stands for, if that is not every VLAN. */
  readonly all?: Runs;
}

interface Item extends Range {
  readonly text: string;
}

/** Reads `10,20-29`, `30 to 32 7` or `all except mgmt`. Throws a `Fault` if it cannot. */
export function parseVlanList(text: string, names: VlanNames): Runs {
  const items = itemsOf(text, names);
  const [except, again] = items.filter((item) => item.text.toLowerCase() === "except");
  const read = (some: readonly Item[]): Runs =>
    unite(some.flatMap((item) => readItem(item, names)));
  if (!except) return read(items);

  if (again)
    throw badVlan("except is given twice", "List everything to leave out after one except.", again);
  const index = items.indexOf(except);
  if (index === items.length - 1)
    throw badVlan("nothing follows except", "List the VLANs to leave out.", except);
  return subtract(
    index === 0 ? (names.all ?? ALL_VLANS) : read(items.slice(0, index)),
    read(items.slice(index + 1)),
  );
}

/** Splits at commas and spaces, but keeps `30 - 32`, `30 to 32` and a name with spaces whole. */
function itemsOf(text: string, names: VlanNames): Item[] {
  const items: Item[] = [];
  let offset = 0;
  for (const part of text.split(",")) {
    const whole = part.trim();
    if (whole === "") {
      const hint = text.trim() === "" ? "Write none for no VLANs." : "Remove the extra comma.";
      const range = text.trim() === "" ? undefined : { start: offset, end: offset + part.length };
      throw badVlan("an item of this VLAN list is empty", hint, range);
    }
    const words = names.known.has(whole.normalize())
      ? /\S(?:.*\S)?/gs
      : /\S+(?:(?:(?<=-)\s+|\s+(?=-)|\s+to\s+)\S+)*/gi;
    for (const { 0: word, index } of part.matchAll(words)) {
      items.push({
        text: word.normalize(),
        start: offset + index,
        end: offset + index + word.length,
      });
    }
    offset += part.length + 1;
  }
  return items;
}

function readItem(item: Item, names: VlanNames): Runs {
  const { text } = item;
  if (names.known.has(text)) return names.get(text);
  if (text.toLowerCase() === "all") return names.all ?? ALL_VLANS;
  if (text.toLowerCase() === "declared" && names.declared) return names.declared;
  if (text.toLowerCase() === "none") return [];
  if (/^\d+$/.test(text)) return [[readId(text, item), Number(text)]];

  const isEnd = (end: string): boolean => /^\d+$/.test(end) || names.known.has(end);
  for (const { 0: joint, index } of text.slice(0, MAX_ITEM_LENGTH).matchAll(/\s*-\s*|\s+to\s+/gi)) {
    const [from, to] = [text.slice(0, index), text.slice(index + joint.length)];
    if (isEnd(from) && isEnd(to)) return [readRange(from, to, item, names)];
  }
  throw notAVlan(item, names);
}

function readRange(from: string, to: string, item: Item, names: VlanNames): Run {
  const readEnd = (end: string): number => {
    if (!names.known.has(end)) return readId(end, item);
    const runs = names.get(end);
    if (runs[0] && countIn(runs) === 1) return runs[0][0];
    throw badVlan(
      `${quote(end)} is not one VLAN, so it cannot end a range`,
      "Put a comma between the items.",
      item,
    );
  };
  refuseShortEnd(from, to, item);
  const [first, last] = [readEnd(from), readEnd(to)];
  if (first <= last) return [first, last];
  throw badVlan(
    `the range ${quote(item.text)} runs backwards`,
    `Put the lower VLAN first: ${to}-${from}.`,
    item,
  );
}

/** `1024-47` is how people shorten `1024-1047`. Turned round, it would be 978 other VLANs. */
function refuseShortEnd(from: string, to: string, item: Item): void {
  const isShort = /^[1-9]\d*$/.test(from) && /^\d+$/.test(to) && to.length < from.length;
  const full = Number(from.slice(0, -to.length) + to);
  if (!isShort || full <= Number(from)) return;
  throw badVlan(
    `the range ${quote(item.text)} runs backwards`,
    `Write both ends in full, with the lower one first.${full <= 4094 ? ` Did you mean ${from}-${full}?` : ""}`,
    item,
  );
}

function readId(digits: string, item: Item): number {
  const id = Number(digits);
  if (id < 1 || id > 4094)
    throw badVlan(`there is no VLAN ${quote(digits)}`, "VLAN ids run from 1 to 4094.", item);
  if (digits.startsWith("0"))
    throw badVlan(`the VLAN ${quote(digits)} has a leading zero`, `Write ${id}.`, item);
  return id;
}

function notAVlan(item: Item, names: VlanNames): Fault {
  const words = ["all", "none", "except", ...(names.declared ? ["declared"] : [])];
  const name = suggestName(item.text, [...names.known.keys(), ...words]);
  if (name !== undefined)
    return badVlan(
      `${quote(item.text)} is not a known VLAN name`,
      `Did you mean ${quote(name)}?`,
      item,
    );
  if (/[\u2010-\u2015\u2212]/.test(item.text)) {
    return badVlan(
      `${quote(item.text)} contains a typographic dash, such as an en dash`,
      "Type a plain hyphen (-).",
      item,
    );
  }
  if (/^[^A-Za-z]/.test(item.text) || /^to$/i.test(item.text)) {
    return badVlan(
      `${quote(item.text)} is not a VLAN or a range`,
      "Write ids and ranges as in 10,20-29.",
      item,
    );
  }
  return badVlan(
    `${quote(item.text)} is not a known VLAN name`,
    names.declared
      ? "Give a VLAN this name under vlans, or give the id."
      : item.text === "declared"
        ? "It stands for the VLANs under the key vlans, which this spec does not have."
        : "Define it under vlan_names, or give the id.",
    item,
  );
}

export function badVlan(message: string, hint: string, range?: Range): Fault {
  return new Fault("invalid-vlan", message, hint, range);
}
