import type { Ports, Section } from "../../network/resolve/model.ts";
import type { Fields } from "../fields.ts";
import { bridgeFields, fieldsWithout } from "../port.ts";
import { oncePerPair, type Subject, subjectsOf } from "./changes.ts";
import { entityChanges } from "./field-changes.ts";
import { NO_TEMPLATES, type Pair, type Templates } from "./pairs.ts";
import { portChanges } from "./port-changes.ts";

/** All that changes on one switch. */
export interface SwitchChanges {
  readonly vlans: readonly Subject[];
  readonly ports: readonly Subject[];
  readonly bridges: readonly Subject[];
  readonly vlanInterfaces: readonly Subject[];
}

/** Compares switches. Like devices get the same lists, as do all that share their VLANs. */
export function switchComparer(): (pair: Pair) => SwitchChanges {
  const ofSwitches = oncePerPair<Ports | undefined, SwitchChanges>();
  const ofVlans = oncePerPair<Section | undefined, Subject[]>();
  return (pair) => {
    const { old, now, templates } = pair;
    const changed = (noun: string, fieldsIn: FieldsIn, shown: Templates): Subject[] =>
      subjectsOf(new Map(old && fieldsIn(old)), new Map(now && fieldsIn(now)), (a, b, name) =>
        entityChanges(noun, name, a, b, shown),
      );
    return ofSwitches(old, now, () => ({
      vlans: ofVlans(old?.vlans, now?.vlans, () => changed("VLAN", vlansIn, templates)),
      ports: portChanges(pair),
      bridges: changed("bridge", bridgesIn, templates),
      // A reviewer needs to see each address.
      vlanInterfaces: changed("VLAN interface", vlanInterfacesIn, NO_TEMPLATES),
    }));
  };
}

type FieldsIn = (ports: Ports) => [name: string, fields: Fields][];

const vlansIn: FieldsIn = ({ vlans }) =>
  [...(vlans?.ports ?? [])].map(([id, group]) => [id, fieldsWithout(group)]);

const bridgesIn: FieldsIn = ({ bridges }) =>
  bridges.map((bridge) => [bridge.name, bridgeFields(bridge)]);

const vlanInterfacesIn: FieldsIn = ({ vlanInterfaces }) =>
  vlanInterfaces.map(({ name, group, bridge }) => [
    name,
    new Map(fieldsWithout(group)).set("bridge", bridge.name),
  ]);
