// A switch as its config describes it, in the spec's own words. Each platform's parser makes one.
//
// A config holds passwords. Of its text, only what lies inside a span is ever shown, and only on
// the span's first line, so a parser ends each span before anything that may be a secret.

import type { Problem } from "../../core/diagnostics/finding.ts";
import type { Source, Span } from "../../core/source.ts";
import type { Runs } from "../../network/vlans/runs.ts";

export type Argument = string | number | boolean | readonly string[];

/** Text is as the device has it. The writer escapes what would be a template. */
export interface CommonSettings {
  readonly description?: string;
  readonly enabled?: boolean;
  readonly mtu?: number;
  readonly portMode?: string;
  readonly extra?: Readonly<Record<string, Argument>>;
}

export interface MemberSettings extends CommonSettings {
  readonly mode?: "access" | "trunk";
  readonly access?: { readonly vlan_id: number; readonly voice_vlan_id?: number };
  readonly trunk?: {
    readonly vlans: Runs;
    readonly native_vlan_id?: number;
    readonly drop_untagged?: boolean;
  };
}

export interface VlanInterfaceSettings extends CommonSettings {
  readonly vlan_id: number;
  readonly bridge?: string;
  readonly address?: string;
  readonly management?: boolean;
}

/** One port, bond, bridge or VLAN. A setting that is undefined is left out of the spec. */
export interface Item<Settings> {
  /** A literal name, never a selector. A port has its factory name. */
  readonly name: string;
  /** The line that introduces it. */
  readonly at: Span;
  readonly settings: Settings;
}

export type ImportedPort = Item<CommonSettings & { readonly name?: string }>;
export type ImportedBond = Item<
  CommonSettings & { readonly members: readonly string[]; readonly lacp: string }
>;
/** Its `name` is the VLAN's id. */
export type ImportedVlan = Item<
  Pick<CommonSettings, "description" | "extra"> & { readonly name?: string }
>;

export interface ImportedBridge extends Item<CommonSettings & { readonly vlan_aware?: boolean }> {
  /** The CPU port is the member that is named like its bridge. */
  readonly members: readonly ImportedMember[];
}

export interface ImportedMember extends Item<MemberSettings> {
  /** No line makes it a member: it is in VLAN 1 because the device puts every port there. */
  readonly isImplied?: boolean;
}

/** A line about ports, bridges, bonds or VLANs that the spec cannot hold. */
export interface UnheldLine {
  /** The part of the line that may be quoted. */
  readonly at: Span;
  /** The port, bond, bridge or VLAN that it is about. Equal lines are folded by it. */
  readonly owner?: string;
  /** Why, if there is more to say than that the spec has no field for it: lower case, no full stop. */
  readonly reason?: string;
}

/** Something on the device that a resource of the platform's module takes over. */
export interface ExistingResource {
  /** The resource type, which is also the name of its table. */
  readonly type: string;
  /** The key of its row. A resource that has no row is not imported. */
  readonly key: string;
  /** The provider's import id. */
  readonly id: string;
  /**
   * Arguments as the config gives them, where null is "not set". A row that differs in one of them
   * would change the device, so it blocks the adoption.
   */
  readonly arguments?: Readonly<Record<string, Argument | null>>;
  /** Lists of ports as the config gives them, which a row may spell out without a change in forwarding. */
  readonly lists?: Readonly<Record<string, readonly string[]>>;
  readonly at: Span;
}

export interface ImportedSwitch {
  /** Undefined for a device that the platform's provider cannot manage. */
  readonly platform: string | undefined;
  readonly source: Source;
  /** The device's own name for itself. */
  readonly hostname: string | undefined;
  /** The device names neither its bridge nor its VLAN interfaces, so a spec may call them anything. */
  readonly hasFreeNames?: true;
  /** Every port of the device, where the config lists them all. It becomes `physical_ports`. */
  readonly physicalPorts?: readonly string[];
  /** Those that the config creates. Its ports may use others too. */
  readonly vlans: readonly ImportedVlan[];
  readonly ports: readonly ImportedPort[];
  readonly bonds: readonly ImportedBond[];
  readonly bridges: readonly ImportedBridge[];
  readonly vlanInterfaces: readonly Item<VlanInterfaceSettings>[];
  /** Comments for the top of the spec, on what its reader would wonder at. */
  readonly notes?: readonly string[];
  readonly unheld: readonly UnheldLine[];
  /** The sections that are about something else: a name that holds no value -> how many. */
  readonly leftOut: ReadonlyMap<string, number>;
  readonly resources: readonly ExistingResource[];
  /** What keeps `--out` from writing. Each hint says what to change on the device first. */
  readonly blockers: readonly Problem[];
}
