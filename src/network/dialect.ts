import type { Finding } from "../core/diagnostics/finding.ts";
import type { Entry } from "../core/node.ts";
import { PORT_KEYS } from "../spec/keys.ts";
import type { Spec } from "../spec/spec.ts";
import { FIELDS, type Fields, type Mode, type PortKind } from "./settings/fields.ts";
import { unknownField } from "./settings/unknown-field.ts";
import type { VlanNames } from "./vlans/vlan-list.ts";

/** What differs between the formats in how a switch is read. */
export interface NetworkDialect {
  /** A spec that has one of these keys has the network's tables. */
  readonly sections: readonly string[];
  readonly fields: Readonly<Record<PortKind, Fields>>;
  /** The error of a field that is not known. Without this, such a field passes through. */
  readonly unknownField?: (name: string, at: Entry, kind: PortKind, block?: Mode) => Finding;
  /** Whether the strings in settings are templates. */
  readonly hasTemplates: boolean;
  /** The VLAN names to look up, given those that the spec defines. */
  vlanNames(defined: VlanNames, spec: Spec, isRead: (name: string) => boolean): VlanNames;
}

export const NETWORK_DIALECT: NetworkDialect = {
  sections: [
    ...PORT_KEYS,
    "bond_interfaces",
    "vlan_interfaces",
    "vlans",
    "physical_ports",
    "unused_ports",
    "devices",
  ],
  fields: FIELDS,
  unknownField,
  hasTemplates: true,
  vlanNames: (defined) => defined,
};
