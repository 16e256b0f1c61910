// Runs the commands of the menus that a spec is made from, to learn what the device holds.

import type { Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { type Command, invalid, startOf } from "./commands.ts";
import { literalValue, type Word } from "./words.ts";

export const MENUS = {
  ethernet: "/interface ethernet",
  bonding: "/interface bonding",
  bridge: "/interface bridge",
  port: "/interface bridge port",
  entry: "/interface bridge vlan",
  vlan: "/interface vlan",
  address: "/ip address",
} as const;

export type Kind = keyof typeof MENUS;
export type Menus = Readonly<Record<Kind, MenuItem[]>>;

/** A bridge, a bridge port or the like, with the properties that the script has set. */
export interface MenuItem {
  readonly at: Span;
  readonly properties: Map<string, Property>;
}

export interface Property {
  readonly value: string;
  readonly at: Span;
}

/** The names that MikroTik gives to ports. An export does not list a port that is unchanged. */
export const FACTORY_NAME = /^(?:ether|combo|q?sfp[a-z\d-]*?)\d+(?:-\d+)?$/;

const INTERFACES: readonly Kind[] = ["ethernet", "bonding", "bridge", "vlan"];
const REFERENCES = ["interface", "bridge", "slaves", "tagged", "untagged", "primary"];
/** What `find` sees of a property that a script has not set. Other defaults vary with the device. */
const WHEN_UNSET = new Map([
  ["disabled", "no"],
  ["dynamic", "no"],
  ...["name", "default-name", "comment", ...REFERENCES].map((name) => [name, ""] as const),
]);
const SECRET = /pass|secret|key|psk|community|token/;

export function emptyMenus(): Menus {
  return { ethernet: [], bonding: [], bridge: [], port: [], entry: [], vlan: [], address: [] };
}

export function kindOf(menu: string): Kind | undefined {
  return (Object.keys(MENUS) as Kind[]).find((kind) => MENUS[kind] === menu);
}

export function propertyOf(item: MenuItem, name: string): string | undefined {
  return item.properties.get(name)?.value;
}

export function isDisabled(item: MenuItem): boolean {
  return propertyOf(item, "disabled") === "yes";
}

export function listOf(item: MenuItem, name: string): string[] {
  return propertyOf(item, name)?.split(",").filter(Boolean) ?? [];
}

export function placeOf(item: MenuItem, name: string): Span {
  return item.properties.get(name)?.at ?? item.at;
}

/** Runs a command of the menu `kind`, or else of `/interface`. Throws a `Fault`. */
export function runCommand(menus: Menus, kind: Kind | undefined, command: Command): void {
  const { verb, operands, at } = command;
  if (verb === "print" || verb === "export" || verb === "move") return;
  if (verb === "add" && kind && kind !== "ethernet") {
    menus[kind].push({ at, properties: new Map(operands.map(propertyIn)) });
    return;
  }
  if (verb !== "set" && verb !== "enable" && verb !== "disable" && verb !== "remove")
    throw invalid(at, `import cannot follow this command in ${command.menu}`);

  const selector = operands.find(({ text }) => text.startsWith("numbers=")) ?? operands[0];
  if (!selector) throw invalid(at, `${verb} names no item`);
  const items = select(menus, kind, selector);
  if (verb === "remove") {
    for (const menu of Object.values(menus))
      menu.splice(0, menu.length, ...menu.filter((item) => !items.includes(item)));
    return;
  }
  if (kind && items.length === 0)
    throw invalid(at, `${verb} changes an item of ${command.menu} that the file does not add`);
  const changes = operands.filter((word) => word !== selector).map(propertyIn);
  if (verb !== "set") changes.push(["disabled", { value: verb === "enable" ? "no" : "yes", at }]);
  for (const item of items) {
    for (const [name, property] of changes) {
      if (name === "name") rename(menus, propertyOf(item, name), property.value);
      item.properties.set(name, property);
    }
  }
}

function propertyIn(word: Word): [string, Property] {
  const [, name, written = ""] = /^([a-z][a-z\d.-]*)=(.*)$/s.exec(word.text) ?? [];
  if (!name) throw invalid(startOf(word), "a word here is not a property, such as name=value");
  const ofName = { source: word.source, start: word.start, end: word.start + name.length };
  const value = literalValue(written);
  if (value === undefined) throw invalid(ofName, `${name} is computed when the script runs`);
  return [name, { value: value.normalize(), at: SECRET.test(name) ? ofName : word }];
}

function select(menus: Menus, kind: Kind | undefined, selector: Word): MenuItem[] {
  const text = selector.text.replace(/^numbers=/, "");
  const [, query] = /^\[\s*find\b(?:\s+where\b)?(.*)\]$/s.exec(text) ?? [];
  const unknown = () => invalid(startOf(selector), "import cannot tell which items this means");
  if (query === undefined) {
    const names = literalValue(text);
    // An item's number depends on what was last printed.
    if (!names || /^[\d,]+$/.test(names) || /^[\w-]+=/.test(text)) throw unknown();
    return names.split(",").flatMap((name) => find(menus, kind, [["name", name]], selector));
  }
  const conditions = (query.match(/(?:"(?:\\.|[^"\\])*"|[^\s"])+/gs) ?? [])
    .filter((word) => word !== "and")
    .map((word): Condition => {
      const [, name, written = ""] = /^([a-z][a-z\d-]*)=(.*)$/s.exec(word) ?? [];
      const value = literalValue(written);
      if (!name || value === undefined) throw unknown();
      return [name, value];
    });
  // An export does not list all ports, so it is not known which of them a wider search finds.
  const isOfPorts = !kind || kind === "ethernet";
  if (isOfPorts && !conditions.some(([name]) => name === "name" || name === "default-name"))
    throw unknown();
  return find(menus, kind, conditions, selector);
}

type Condition = readonly [name: string, value: string];

function find(menus: Menus, kind: Kind | undefined, wanted: Condition[], at: Span): MenuItem[] {
  const matches = (item: MenuItem): boolean => {
    const values = wanted.map(([name]) => propertyOf(item, name) ?? WHEN_UNSET.get(name));
    if (wanted.some(([, value], i) => values[i] !== undefined && values[i] !== value.normalize()))
      return false;
    if (!values.includes(undefined)) return true;
    throw invalid(startOf(at), "import cannot tell whether this finds an item by a default value");
  };
  const found = (kind ? [kind] : INTERFACES).flatMap((menu) => menus[menu].filter(matches));
  const [property, name = ""] = wanted[0] ?? [];
  const isPort =
    kind === "ethernet"
      ? property === "default-name" || FACTORY_NAME.test(name)
      : !kind && FACTORY_NAME.test(name);
  if (found.length > 0 || wanted.length !== 1 || !isPort) return found;
  if (menus.ethernet.some((port) => propertyOf(port, "default-name") === name))
    throw invalid(startOf(at), `the port ${quote(name)} has been renamed earlier in the file`);
  return [addPort(menus, name, at)];
}

export function addPort(menus: Menus, name: string, at: Span): MenuItem {
  const property = { value: name, at };
  const properties = new Map([
    ["default-name", property],
    ["name", property],
  ]);
  const port = { at, properties };
  menus.ethernet.push(port);
  return port;
}

/** The device refers to an interface by its id, so what named it follows the new name. */
function rename(menus: Menus, from: string | undefined, to: string): void {
  if (from === undefined || from === to) return;
  for (const item of Object.values(menus).flat()) {
    for (const name of REFERENCES) {
      const names = listOf(item, name);
      if (!names.includes(from)) continue;
      const value = names.map((other) => (other === from ? to : other)).join(",");
      item.properties.set(name, { value, at: placeOf(item, name) });
    }
  }
}

/** An id such as `*2C` stands where the interface that was named has been removed. */
export function isDangling(name: string | undefined): boolean {
  return name?.startsWith("*") ?? false;
}
