import { type Entries, entriesIn, type Node, scalarIn } from "../../core/node.ts";
import { placeKey } from "../../core/source.ts";
import { distinctSwitches, type Network } from "../devices/model.ts";
import { BLOCK_FIELDS, FIELDS } from "../settings/fields.ts";
import { bool } from "../settings/values.ts";
import { sectionsOf } from "./model.ts";

/** The places of the settings that are read as bools, however they are written. */
export function placesOfBools(network: Network | undefined): Set<string> {
  const places = new Set<string>();
  const visit = (settings: Entries): void => {
    for (const { value } of settings.values()) {
      if (value.kind === "map") visit(value.entries);
      else if (typeof scalarIn(value) === "boolean") places.add(placeKey(value));
    }
  };
  for (const { ports } of network ? distinctSwitches(network) : []) {
    const sections = [...sectionsOf(ports), ...(ports.vlans ? [ports.vlans] : [])];
    const inUse = sections.flatMap(({ groups }) => groups.flatMap(({ stanzas }) => stanzas));
    for (const { settings } of new Set([...ports.stanzas, ...inUse])) visit(settings);
  }
  // A query for one device resolves neither the others nor the profiles that only they use.
  const layers = network?.devices[0]?.name ? network.devices[0].ports.layers : [];
  for (const { entries } of layers)
    for (const key of ["devices", "port_profiles"]) addWritten(entries.get(key)?.value, places);
  return places;
}

function addWritten(node: Node | undefined, places: Set<string>): void {
  for (const [key, { value }] of entriesIn(node)) {
    const field = FIELDS.profile.get(key) ?? BLOCK_FIELDS.trunk.get(key);
    if (field && "read" in field && field.read === bool) places.add(placeKey(value));
    if (key !== "extra" && key !== "vars") addWritten(value, places);
  }
}
