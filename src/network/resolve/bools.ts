import { type Entries, scalarIn } from "../../core/node.ts";
import { placeKey } from "../../core/source.ts";
import { distinctSwitches, type Network } from "../devices/model.ts";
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
  return places;
}
