import { getOrMake } from "../../core/collections.ts";
import { entriesIn, given } from "../../core/node.ts";
import type { Span } from "../../core/source.ts";
import { allVlans, modeOf, vlansOf } from "../resolve/mode.ts";
import {
  type Bond,
  disabledAt,
  type Group,
  type Ports,
  placeOf,
  settingOf,
} from "../resolve/model.ts";
import type { Runs } from "../vlans/runs.ts";
import type { LinkEnd } from "./model.ts";

/** What the end of a link has from its interface, its bond and its membership, and where from. */
export interface EndSettings {
  readonly end: LinkEnd;
  /** The entry that says most about it. */
  readonly at: Span;
  readonly bond: { readonly lacp: Bond["lacp"]; readonly at: Span } | undefined;
  /** Missing in a bridge that ignores VLANs, which passes them all as they are. */
  readonly vlans: EndVlans | undefined;
  readonly mtu: { readonly value: number | "auto" | undefined; readonly at: Span };
  readonly disabledAt: Span | undefined;
}

interface EndVlans {
  readonly untagged: number | undefined;
  readonly untaggedAt: Span;
  readonly tagged: Runs;
  readonly taggedAt: Span;
  readonly all: Runs;
}

const bondsByPort = new WeakMap<Ports, ReadonlyMap<string, Bond>>();

/** The bond that a port is in, or that it is. */
export function bondOf(ports: Ports, port: string): Bond | undefined {
  const index = getOrMake(bondsByPort, ports, () => {
    const pairs = ports.bonds.flatMap((bond) =>
      [bond.name, ...bond.members].map((name) => [name, bond] as const),
    );
    return new Map(pairs);
  });
  return index.get(port);
}

/** Undefined if the switch knows nothing of the port. A bond's settings count for its members. */
export function settingsAt(end: LinkEnd): EndSettings | undefined {
  const { ports, port } = end;
  const bond = bondOf(ports, port);
  const bridge = ports.bridges.find(({ members }) => members.ports.has(bond?.name ?? port));
  const member = bridge?.members.ports.get(bond?.name ?? port);
  const groups = [member, bond?.group, ports.interfaces.ports.get(port)].flatMap(
    (group) => group ?? [],
  );
  if (!groups[0]) return undefined;

  const at = placeOf(groups[0]);
  const sized = groups.find((group) => given(group.settings, "mtu"));
  const mtu = settingOf(sized, "mtu") as EndSettings["mtu"]["value"];
  return {
    end,
    at,
    bond: bond && { lacp: bond.lacp, at: placeOf(bond.group) },
    vlans: bridge?.isVlanAware === false ? undefined : vlansAt(member, at),
    mtu: { value: mtu, at: sized?.settings.get("mtu") ?? at },
    disabledAt: groups.map(disabledAt).find(Boolean),
  };
}

function vlansAt(member: Group | undefined, at: Span): EndVlans {
  const settings = member?.settings ?? new Map();
  const vlans = vlansOf(settings);
  const block = entriesIn(settings.get(modeOf(settings) ?? "")?.value);
  return {
    ...vlans,
    all: allVlans(vlans),
    untaggedAt: given(block, "vlan_id") ?? given(block, "native_vlan_id") ?? at,
    taggedAt: given(block, "vlans") ?? given(block, "voice_vlan_id") ?? at,
  };
}
