// From the properties of a menu's item to the provider's arguments, and to an item's settings.
import type { Problem } from "../../../core/diagnostics/finding.ts";
import type { Span } from "../../../core/source.ts";
import { type Arguments, BOOL } from "../../arguments.ts";
import type { Argument, CommonSettings, ExistingResource } from "../../import/imported-switch.ts";
import {
  BONDING,
  BRIDGE,
  BRIDGE_PORT,
  BRIDGE_VLAN,
  ETHERNET,
  IP_ADDRESS,
  VLAN_INTERFACE,
} from "../arguments.ts";
import { invalid } from "./commands.ts";
import { type Kind, type MenuItem, type Menus, placeOf, propertyOf } from "./menus.ts";
import type { Export } from "./parse-export.ts";

/** An export on its way to a spec, with what has been found so far. */
export interface Reading extends Export {
  /** As the device has them. `menus` has only the items that the spec holds. */
  readonly allMenus: Menus;
  readonly resources: ExistingResource[];
  readonly blockers: Problem[];
  /** Those that the spec holds, without their prefix lengths. */
  readonly addresses: Set<string>;
  /** What the spec calls an interface: a port by its factory name, and any other by its name. */
  keyOf(name: string): string;
}

export type Values = Record<string, Argument>;

export const RESOURCES: Readonly<Record<Kind, readonly [type: string, Arguments]>> = {
  ethernet: ["routeros_interface_ethernet", ETHERNET],
  bonding: ["routeros_interface_bonding", BONDING],
  bridge: ["routeros_interface_bridge", BRIDGE],
  port: ["routeros_interface_bridge_port", BRIDGE_PORT],
  entry: ["routeros_interface_bridge_vlan", BRIDGE_VLAN],
  vlan: ["routeros_interface_vlan", VLAN_INTERFACE],
  address: ["routeros_ip_address", IP_ADDRESS],
};

/** Read by name, or following from other properties. */
const NOT_ARGUMENTS = ["default-name", "network", "tagged", "untagged"];
/** Where the value of one of these is not understood, neither is the switch. */
const ESSENTIAL = ["disabled", "mtu", "pvid", "frame-types", "ingress-filtering", "vlan-filtering"];

/** The value of a property that the device requires. Throws a `Fault`. */
export function required(item: MenuItem, name: string): string {
  const value = propertyOf(item, name);
  if (!value) throw invalid(item.at, `this command has no ${name}`);
  return value;
}

/** The arguments that an item's properties give, apart from those that say which item it is. */
export function valuesOf(kind: Kind, item: MenuItem, owner: string, reading: Reading): Values {
  const [, known] = RESOURCES[kind];
  const values: Values = {};
  for (const [property, { value: text, at }] of item.properties) {
    const name = property.replaceAll("-", "_");
    const argument = Object.hasOwn(known, name) ? known[name] : undefined;
    if (argument?.identifies || NOT_ARGUMENTS.includes(property)) continue;
    const isBool = argument?.read === BOOL.read && (text === "yes" || text === "no");
    const value = isBool ? text === "yes" : (argument?.read(text) as Argument | undefined);
    if (value !== undefined) values[name] = value;
    else if (!argument) reading.unheld.push({ at, owner });
    else if (ESSENTIAL.includes(property))
      throw invalid(at, `${property} cannot have this value`, `It is ${argument.expected}.`);
    else refusedByProvider(kind, at, owner, argument.expected, reading);
    if (argument?.needs && value !== undefined) values[argument.needs] ??= false;
  }
  if (propertyOf(item, "comment")?.includes("\ufffd")) {
    reading.blockers.push({
      at: placeOf(item, "comment"),
      message: "this comment is not UTF-8, so the first apply would garble it",
      hint: "Type it again on the device, in ASCII or UTF-8.",
    });
  }
  return values;
}

function refusedByProvider(
  kind: Kind,
  at: Span,
  owner: string,
  expected: string,
  { unheld, blockers }: Reading,
): void {
  unheld.push({ at, owner, reason: "the provider does not accept this value" });
  // The provider has defaults of its own for a bond, and none for the rest.
  if (kind !== "bonding") return;
  const message = "the provider does not accept this value, so the first apply would reset it";
  blockers.push({ at, message, hint: `On the device, change it to ${expected}.` });
}

/** The settings for `values`. What equals the argument that the spec implies needs no `extra`. */
export function settingsOf(values: Values, implied: Partial<Values> = {}): CommonSettings {
  const { comment, disabled, mtu, ...rest } = values;
  const hasMtu = mtu !== undefined && mtu !== "auto" && String(mtu) !== String(implied.mtu);
  const extra = Object.entries(rest)
    .filter(([name, value]) => value !== implied[name])
    .map(([name, value]) => [name, isNumberAsText(value) ? Number(value) : value]);
  return {
    description: comment ? String(comment) : undefined,
    enabled: disabled ? false : undefined,
    mtu: hasMtu ? Number(mtu) : undefined,
    extra: extra.length > 0 ? Object.fromEntries(extra) : undefined,
  };
}
/** The provider holds some numbers as text. A spec can have them without quotes. */
function isNumberAsText(value: Argument): boolean {
  return typeof value === "string" && /^(?:0|[1-9]\d{0,9})$/.test(value);
}
