import { Fault } from "../../core/diagnostics/fault.ts";
import { stringIn } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import type { Span } from "../../core/source.ts";
import { expandNames } from "../devices/names.ts";
import { fromLiteral } from "../selectors/respell.ts";
import type { Grammar, Selection } from "../selectors/selector.ts";
import type { PortKind } from "../settings/fields.ts";
import type { RenderContext } from "../settings/render.ts";
import { portsIn } from "../settings/values.ts";
import {
  type Bond,
  type Bridge,
  type Group,
  type Layer,
  type Platform,
  type PortStanza,
  type Ports,
  type Section,
  settingOf,
} from "./model.ts";
import { physicalStanzas } from "./physical-ports.ts";
import { readProfiles } from "./profiles.ts";
import { type Defaults, resolveSection, type Stanzas } from "./section.ts";
import {
  entriesFor,
  type LayerEntry,
  lastGiven,
  NOBODY,
  nameLimit,
  readStanza,
  readStanzas,
} from "./stanzas.ts";
import { vlanInterfacesOf } from "./vlan-interfaces.ts";

export const DEFAULTS_KEYS = {
  interface: "ethernet_interfaces_defaults",
  bridge: "bridge_interfaces_defaults",
  member: "bridge_members_defaults",
} as const;

export interface SwitchContext extends RenderContext {
  /** `grammar`, which remembers what it has expanded for other devices. */
  readonly select: Grammar;
  readonly vlans: Section | undefined;
  /** The ports that are the end of a link. */
  readonly linked: ReadonlySet<string>;
}

/** Expands each layer's selectors and merges the layers. */
export function resolvePorts(layers: readonly Layer[], at: Span, outer: SwitchContext): Ports {
  const { dialect, grammar, vlanNames, vlans } = outer;
  const limit = nameLimit();
  const select = limit.within(outer.select);
  const profiles = dialect.fields.member.has("profile") ? readProfiles(layers, outer) : undefined;
  const context = { ...outer, grammar: select, profiles };
  const written: (readonly PortStanza[])[] = [];

  const defaultsOf = (kind: keyof typeof DEFAULTS_KEYS): PortStanza[] =>
    entriesFor(layers, DEFAULTS_KEYS[kind]).map((entry, i, { length }) =>
      readStanza(kind, DEFAULTS_KEYS[kind], entry, i - length, NOBODY, context),
    );
  const defaults = {
    interface: defaultsOf("interface"),
    bridge: defaultsOf("bridge"),
    member: defaultsOf("member"),
  };
  const resolve = (kind: PortKind, own: Stanzas, beneath: Defaults = { stanzas: [] }): Section => {
    written.push(own.stanzas);
    // Past the limit any port may be missing, and merging the rest would only delay the refusal.
    return resolveSection(kind, beneath, limit.isPassed() ? UNREAD : own, context);
  };
  const read = (kind: PortKind, key: string, names: Grammar): Stanzas =>
    readStanzas(kind, entriesFor(layers, key), names, context);

  const ethernet = read("interface", "ethernet_interfaces", select);
  // Only "=" lets a name hold what looks like a template.
  const oneBridge: Grammar = (key) =>
    bridgeName(dialect.hasTemplates && key.startsWith("=") ? fromLiteral(key) : key);
  const bridgeSection = resolve("bridge", read("bridge", "bridge_interfaces", oneBridge), {
    stanzas: defaults.bridge,
  });
  const bridges = [...bridgeSection.ports].map(([name, group]): Bridge => {
    const isVlanAware =
      !dialect.fields.bridge.has("vlan_aware") || settingOf(group, "vlan_aware") !== false;
    const own = readStanzas("member", membersOf(group), select, context);
    const members = resolve("member", own, { stanzas: defaults.member, skipsVlans: !isVlanAware });
    return { name, group, isVlanAware, members };
  });
  const bondSection = resolve("bond", read("bond", "bond_interfaces", select));
  const bonds = [...bondSection.ports].map(([name, group]) => bondOf(name, group));
  const vlanInterfaceSection = resolve(
    "VLAN interface",
    read("VLAN interface", "vlan_interfaces", limit.within(expandNames)),
  );

  const used = new Set([
    ...outer.linked,
    ...bridges.flatMap(({ members }) => [...members.ports.keys()]),
    ...bonds.flatMap(({ members }) => members),
  ]);
  const { stanzas, ...physical } = physicalStanzas(layers, ethernet.stanzas, used, context);
  const interfaces = resolve(
    "interface",
    { ...ethernet, stanzas: [...stanzas, ...ethernet.stanzas] },
    { stanzas: defaults.interface },
  );
  profiles?.checkUnused();

  return {
    at,
    layers,
    platform: platformOf(layers),
    grammar,
    vlanNames,
    stanzas: [...Object.values(defaults), ...written].flat(),
    vlans,
    ...physical,
    interfaces,
    bridgeSection,
    bridges,
    bondSection,
    bonds,
    vlanInterfaceSection,
    vlanInterfaces: vlanInterfacesOf(vlanInterfaceSection, bridges, bridgeSection, context.report),
  };
}

const UNREAD: Stanzas = { stanzas: [], unread: ["*"] };

function bridgeName(name: string): Selection {
  if (name.trim() === "")
    throw new Fault("invalid-value", "a bridge's name is empty", "Name it, as in br1.");
  return { names: new Set([name]), repeats: [] };
}

function membersOf({ stanzas }: Group): LayerEntry[] {
  return stanzas.flatMap(({ settings, device }) =>
    entriesFor([{ entries: settings, device }], "members"),
  );
}

function bondOf(name: string, group: Group): Bond {
  const members = [...(portsIn(group.settings.get("members")?.value) ?? [])].sort(compareNatural);
  return { name, group, members, lacp: (settingOf(group, "lacp") ?? "active") as Bond["lacp"] };
}

function platformOf(layers: readonly Layer[]): Ports["platform"] {
  const at = lastGiven(layers, "platform")?.entry.value;
  const name = stringIn(at) as Platform | undefined;
  return at && name && { name, at };
}
