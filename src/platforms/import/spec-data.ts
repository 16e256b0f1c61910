// The spec for one switch, or for several under `devices`, with what they share said once.
import { MARKER } from "../../spec/keys.ts";
import { identityOf, mapIn, type Plain, type PlainMap, without } from "./entries.ts";
import type { ImportedSwitch } from "./imported-switch.ts";
import { profilesFor } from "./profiles.ts";
import { memberData, sectionsOf } from "./switch-spec.ts";
import { vlanSpellingOf } from "./vlan-spelling.ts";

/** An imported switch, and its name under `devices`. A spec for one switch does not use that. */
export interface NamedSwitch extends ImportedSwitch {
  readonly name: string;
}

/** The sections whose entries the devices can share one by one. */
const SHARED_BY_ENTRY = ["vlans", "vlan_names"];
const SHARED_WHOLE = ["platform", "physical_ports"];

export function specData(switches: readonly NamedSwitch[]): PlainMap {
  const spelt = switches.map((imported) => ({ imported, vlans: vlanSpellingOf(imported) }));
  const profiles = profilesFor(
    spelt.flatMap(({ imported, vlans }) =>
      imported.bridges.flatMap(({ members }) =>
        members.map(({ settings }) => memberData(settings, vlans)),
      ),
    ),
  );
  const devices = spelt.map(({ imported, vlans }): [string, PlainMap] => {
    const platform: [string, Plain][] = imported.platform ? [["platform", imported.platform]] : [];
    return [imported.name, new Map([...platform, ...sectionsOf(imported, vlans, profiles.apply)])];
  });

  const [[, only] = []] = devices;
  const top = only && devices.length === 1 ? only : withShared(devices);
  const leading = [...top].filter(([key]) => key === "platform" || SHARED_BY_ENTRY.includes(key));
  const defined: [string, Plain][] =
    profiles.definitions.size > 0 ? [["port_profiles", profiles.definitions]] : [];
  return new Map([[MARKER, 2], ...leading, ...defined, ...top]);
}

function withShared(devices: readonly [string, PlainMap][]): PlainMap {
  const all = devices.map(([, sections]) => sections);
  const shared = new Map([...common(all)].filter(([key]) => SHARED_WHOLE.includes(key)));
  for (const key of SHARED_BY_ENTRY) {
    const entries = common(all.map((sections) => mapIn(sections, key)));
    if (entries.size > 0) shared.set(key, entries);
  }
  const rest = devices.map(([name, sections]): [string, Plain] => {
    const own = without(sections, ...SHARED_WHOLE.filter((key) => shared.has(key)));
    for (const key of SHARED_BY_ENTRY) {
      const entries = without(mapIn(own, key), ...mapIn(shared, key).keys());
      if (entries.size > 0) own.set(key, entries);
      else own.delete(key);
    }
    return [name, own];
  });
  return shared.set("devices", new Map(rest));
}

/** The entries that are the same in all of the maps. */
function common([first, ...others]: readonly PlainMap[]): PlainMap {
  return new Map(
    [...(first ?? [])].filter(([key, value]) =>
      others.every((other) => identityOf(other.get(key)) === identityOf(value)),
    ),
  );
}
