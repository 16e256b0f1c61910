// The keys of a switch's tables, split into the parts that fold.
import { groupBy } from "../../core/collections.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { formatRuns, runsOf } from "../../network/vlans/runs.ts";
import type { Folder } from "../selectors.ts";

/** The keys that differ only in their VLAN. A key is some of these, in this order. */
interface Stem {
  /** A bridge or a bond. */
  readonly owner?: string;
  readonly port?: string;
  readonly vlans?: string;
  readonly count: number;
}

/** `br1/{ether1-ether4}/{10-19}`, and how many keys that is. */
export interface Pattern {
  readonly keys: string;
  readonly count: number;
}

/** Undefined for a key that the switch does not have. */
type Split = (key: string) => Pick<Stem, "owner" | "port"> | undefined;

interface Shape {
  splitter(ports: Ports): Split;
  readonly endsInVlan?: true;
}

const ofPort = (): Split => (port) => ({ port });
const ofBridge = (): Split => (owner) => ({ owner });

export function ofBridgeMember({ bridges }: Ports): Split {
  return ofMember(new Map(bridges.map(({ name, members }) => [name, members.ports])));
}

function ofBondMember({ bonds }: Ports): Split {
  return ofMember(new Map(bonds.map(({ name, members }) => [name, new Set(members)])));
}

/** Names may hold slashes, so only the switch can say where a key divides. */
function ofMember(owners: ReadonlyMap<string, { has(port: string): boolean }>): Split {
  const [only = ""] = owners.keys();
  if (owners.size === 1) return (key) => ({ owner: only, port: key.slice(only.length + 1) });
  return (key) => {
    for (let end = key.indexOf("/"); end >= 0; end = key.indexOf("/", end + 1)) {
      const [owner, port] = [key.slice(0, end), key.slice(end + 1)];
      // A CPU port need not be among the members.
      if (owners.get(owner)?.has(port) || (port === owner && owners.has(owner)))
        return { owner, port };
    }
    return undefined;
  };
}

const SHAPES = new Map<string, Shape>([
  ["ethernet_interfaces", { splitter: ofPort }],
  ["bridge_ports", { splitter: ofBridgeMember }],
  ["port_vlans", { splitter: ofBridgeMember, endsInVlan: true }],
  ["bridge_vlans", { splitter: ofBridge, endsInVlan: true }],
  ["bridge_vlan_ranges", { splitter: ofBridge, endsInVlan: true }],
  ["vlans", { splitter: () => () => ({}), endsInVlan: true }],
  ["bond_interfaces", { splitter: ofPort }],
  ["bond_members", { splitter: ofBondMember }],
]);

/**
 * Folds keys that `table` has on this switch, in their order. Within a bridge or a bond, the ports
 * that have the same VLANs share a pattern. Undefined for a table whose keys do not fold.
 */
export function keyFolder(
  table: string,
  ports: Ports,
  folder: Folder,
): ((keys: readonly string[]) => Pattern[]) | undefined {
  const shape = SHAPES.get(table);
  if (!shape) return undefined;
  const split = shape.splitter(ports);
  const stemOf = (key: string, vlans: string | undefined, count: number): Stem => {
    const { owner, port } = split(key) ?? { owner: key };
    return { owner, port, vlans, count };
  };
  return (keys) => {
    const stems = shape.endsInVlan
      ? byStart(keys).map(({ start, ids }) =>
          stemOf(
            start,
            ids.length > 1 ? `{${formatRuns(runsOf(ids))}}` : String(ids[0]),
            ids.length,
          ),
        )
      : keys.map((key) => stemOf(key, undefined, 1));
    const alike = groupBy(stems, ({ owner, vlans }) => `${vlans} ${owner}`);
    return [...alike.values()].map((like) => {
      const [{ owner, vlans, count }] = like;
      const names = like.map(({ port }) => port).filter((port) => port !== undefined);
      const port = names.length > 1 ? `{${folder(names).join(", ")}}` : names[0];
      return { keys: [owner, port, vlans].filter(Boolean).join("/"), count: like.length * count };
    });
  };
}

/** Keys that differ only in their VLAN follow each other. */
function byStart(keys: readonly string[]): { start: string; ids: number[] }[] {
  const found: { start: string; ids: number[] }[] = [];
  for (const key of keys) {
    const end = key.lastIndexOf("/");
    const [start, id] = [key.slice(0, Math.max(end, 0)), Number(key.slice(end + 1))];
    const last = found.at(-1);
    if (last?.start === start) last.ids.push(id);
    else found.push({ start, ids: [id] });
  }
  return found;
}
