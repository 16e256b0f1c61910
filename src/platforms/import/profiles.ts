// The settings that several members share become a profile, named after what the ports are for.
import { groupBy } from "../../core/collections.ts";
import { VLAN_FIELDS } from "../../network/settings/fields.ts";
import { identityOf, mapIn, type Plain, type PlainMap, without } from "./entries.ts";

/** What tells one port from another of the same kind. */
const OWN_FIELDS = ["description", "enabled"];

export interface Profiles {
  /** Each after those that it names. */
  readonly definitions: ReadonlyMap<string, PlainMap>;
  /** A member's settings, with a profile in place of those that it shares. */
  apply(settings: PlainMap): PlainMap;
}

export function profilesFor(members: readonly PlainMap[]): Profiles {
  const definitions = new Map<string, PlainMap>();
  const define = (candidates: string[], settings: PlainMap): string => {
    const last = candidates.at(-1);
    let name = candidates.find((candidate) => !definitions.has(candidate));
    for (let n = 2; name === undefined; n++)
      if (!definitions.has(`${last}-${n}`)) name = `${last}-${n}`;
    definitions.set(name, settings);
    return name;
  };

  const roles = mostUsedFirst(members.map((settings) => without(settings, ...OWN_FIELDS)));
  // Options that several roles share, such as PortFast with BPDU guard, are a profile of their own.
  const bases = new Map<string, string>();
  const options = roles.map(([settings]) => without(settings, ...VLAN_FIELDS));
  for (const [settings, count] of mostUsedFirst(options)) {
    if (count > 1 && sizeOf(settings) > 1)
      bases.set(identityOf(settings), define(namesForOptions(settings), settings));
  }

  const replacements = new Map<string, PlainMap>();
  for (const [settings, count] of roles) {
    const base = bases.get(identityOf(without(settings, ...VLAN_FIELDS)));
    const vlans = [...settings].filter(([field]) => VLAN_FIELDS.includes(field));
    let short: PlainMap = base ? new Map([["profile", base], ...vlans]) : settings;
    if (count > 1 && vlans.length > 0)
      short = new Map([["profile", define(namesForRole(settings), short)]]);
    replacements.set(identityOf(settings), short);
  }

  return {
    definitions,
    apply: (settings) =>
      new Map([
        ...(replacements.get(identityOf(without(settings, ...OWN_FIELDS))) ?? []),
        ...[...settings].filter(([field]) => OWN_FIELDS.includes(field)),
      ]),
  };
}

/** The commonest gets the plainest name. */
function mostUsedFirst(all: readonly PlainMap[]): [settings: PlainMap, count: number][] {
  return [...groupBy(all, identityOf).values()]
    .map((same): [PlainMap, number] => [same[0], same.length])
    .sort((a, b) => b[1] - a[1]);
}

function sizeOf(settings: PlainMap): number {
  return without(settings, "extra").size + mapIn(settings, "extra").size;
}

/** `staff`, `staff-voice`, `trunk`, `trunk-mgmt`: the shortest first. */
function namesForRole(settings: PlainMap): string[] {
  const [access, trunk] = [mapIn(settings, "access"), mapIn(settings, "trunk")];
  const vlans = trunk.get("vlans");
  const first = Array.isArray(vlans) ? vlans[0] : vlans;
  const words =
    access.size > 0
      ? [[access.get("vlan_id"), access.has("voice_vlan_id") ? "voice" : undefined]]
      : [["trunk"], ["trunk", vlans === "all" ? vlans : (trunk.get("native_vlan_id") ?? first)]];
  const names = words.map((parts) => parts.flatMap(wordFor).join("-") + suffixOf(settings));
  const [option] = namesForOptions(without(settings, ...VLAN_FIELDS));
  return option ? [...names, `${names.at(-1)}-${option}`] : names;
}

/** `edge`, `edge-bpduguard` */
function namesForOptions(settings: PlainMap): string[] {
  const extra = [...without(mapIn(settings, "extra"), "mode_access")].map(([key, value]) => {
    const word = key.replace(/^(?:ip|spanning_tree)_|_enable$/g, "");
    return value === false ? `no-${word}` : word;
  });
  const words = [settings.get("portMode"), ...extra, settings.has("mtu") ? "mtu" : undefined];
  const [first, ...others] = words.flatMap(wordFor);
  const names = first ? [first, ...others.map((other) => `${first}-${other}`)] : [];
  return names.map((name) => name + suffixOf(settings));
}

/** A port that may still negotiate a trunk should not pass for a plain access port. */
function suffixOf(settings: PlainMap): string {
  return mapIn(settings, "extra").get("mode_access") === false ? "-dynamic" : "";
}

function wordFor(value: Plain | undefined): string[] {
  if (typeof value === "number") return [`vlan${value}`];
  const word = typeof value === "string" ? value.toLowerCase().match(/[\p{L}\d]+/gu) : null;
  return word ? [word.slice(0, 3).join("-")] : [];
}
