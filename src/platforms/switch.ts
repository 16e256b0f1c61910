// A switch as the platforms see it: flat lists, whose settings keep their places in the spec.
import { type Entries, entriesIn, given, scalarIn, stringIn } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import type { Scalar } from "../core/value.ts";
import type { Runs } from "../network/vlans/runs.ts";

/** An interface, bond, bridge, member or VLAN. */
export interface Part {
  /** A port has its factory name, and a VLAN its id. */
  readonly name: string;
  /** The narrowest key that names it. */
  readonly at: Span;
  /** Merged, with profiles and templates applied. */
  readonly settings: Entries;
}

export interface Member extends Part {
  /** The access or native VLAN, also where `drop_untagged` makes it no membership. */
  readonly pvid: number | undefined;
  readonly untagged: number | undefined;
  /** With the voice VLAN. The CPU port has those of the VLAN interfaces too. */
  readonly tagged: Runs;
}

export interface Bridge extends Part {
  /** Without the CPU port. */
  readonly members: readonly Member[];
  readonly cpuPort: Member | undefined;
}

export interface Bond extends Part {
  readonly members: readonly string[];
}

export interface VlanInterface extends Part {
  readonly vlanId: number;
  readonly bridge: string;
}

/** A row of `bridge_vlans`. */
export interface BridgeVlan {
  readonly key: string;
  readonly shard: string;
  readonly bridge: string;
  readonly vlanId: number;
  readonly tagged: readonly string[];
  readonly untagged: readonly string[];
}

/** Each list is in natural order. */
export interface Switch {
  /** Where its platform is named. */
  readonly at: Span;
  readonly ethernets: readonly Part[];
  /** Where `ethernet_interfaces_defaults` sets something. It lies beneath `ethernets` alone. */
  readonly ethernetDefaults: Span | undefined;
  readonly bonds: readonly Bond[];
  readonly bridges: readonly Bridge[];
  readonly vlanInterfaces: readonly VlanInterface[];
  /** The declared ones. Devices that declare the same may share one map. */
  readonly vlans: ReadonlyMap<number, Part>;
  /** Works them out, which is for rows and too slow for checks. */
  bridgeVlans(): readonly BridgeVlan[];
}

export function settingOf(part: Part | undefined, name: string): Scalar | undefined {
  return part && scalarIn(given(part.settings, name)?.value);
}

export function textOf(part: Part | undefined, name: string): string | undefined {
  return part && stringIn(part.settings.get(name)?.value);
}

export function extraOf(part: Part): Entries {
  return entriesIn(part.settings.get("extra")?.value);
}
