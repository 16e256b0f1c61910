// The tables whose rows are memberships: port_vlans, bridge_vlans and bridge_vlan_ranges.
import { getOrMake } from "../model/collections.ts";
import { toJson } from "../model/json.ts";
import type { Row } from "../model/table.ts";
import type { Value } from "../model/value.ts";
import { countIn, formatRuns, type Run, type Runs, unite } from "../ranges/runs.ts";
import { vlansOf } from "./mode.ts";
import type { Bridge, Group, Ports } from "./model.ts";
import type { Size } from "./size.ts";

/** Shard keys are in users' state, so this can never change. */
const VLANS_PER_SHARD = 32;
/** About what a row of these tables holds besides names. */
const ROW_LENGTH = 60;

function shardOf(id: number): number {
  return id - (id % VLANS_PER_SHARD);
}

interface Member {
  readonly bridge: string;
  readonly port: string;
  readonly untagged: number | undefined;
  /** Tagged and untagged. */
  readonly all: Runs;
}

function membersOf({ name, members }: Bridge): Member[] {
  const shared = new Map<Group, Pick<Member, "untagged" | "all">>();
  const read = (group: Group): Pick<Member, "untagged" | "all"> => {
    const { untagged, tagged } = vlansOf(group.settings);
    return { untagged, all: untagged ? unite([...tagged, [untagged, untagged]]) : tagged };
  };
  return [...members.ports].map(([port, group]) => ({
    bridge: name,
    port,
    ...getOrMake(shared, group, () => read(group)),
  }));
}

/** A rack has tens of thousands of these, so each works out only what is asked of it. */
class Membership implements Row {
  constructor(
    private readonly member: Member,
    private readonly id: number,
    /** The parts of the key and the JSON that a port's rows share. */
    private readonly shared: { readonly key: string; readonly json: string },
  ) {}

  get key(): string {
    return this.shared.key + this.id;
  }

  get shard(): string {
    return this.shared.key + shardOf(this.id);
  }

  get json(): string {
    return `${this.shared.json}${this.id !== this.member.untagged},"vlan_id":${this.id}}`;
  }

  get value(): Value {
    const { bridge, port, untagged } = this.member;
    return new Map<string, Value>([
      ["bridge", bridge],
      ["interface", port],
      ["tagged", this.id !== untagged],
      ["vlan_id", this.id],
    ]);
  }
}

export function portVlanRows({ bridges }: Ports, size: Size): Row[] {
  const members = bridges.flatMap(membersOf);
  const total = (weigh: (member: Member) => number): number =>
    members.reduce((sum, member) => sum + countIn(member.all) * weigh(member), 0);
  size.add(
    total(() => 1),
    total(({ bridge, port }) => ROW_LENGTH + 2 * (bridge.length + port.length)),
  );

  const rows: Row[] = [];
  for (const member of members) {
    const shared = {
      key: `${member.bridge}/${member.port}/`,
      json: `{"bridge":${toJson(member.bridge)},"interface":${toJson(member.port)},"tagged":`,
    };
    for (const [first, last] of member.all) {
      for (let id = first; id <= last; id++) rows.push(new Membership(member, id, shared));
    }
  }
  return rows;
}

/** Consecutive VLANs of a bridge that have the same ports. One with an untagged port is alone. */
interface Stretch {
  readonly run: Run;
  readonly tagged: string[];
  readonly untagged: string[];
}

/** `rowsFor` tells how many rows a stretch of that many VLANs makes, to count them beforehand. */
function stretchesOf(bridge: Bridge, size: Size, rowsFor: (vlans: number) => number): Stretch[] {
  const members = membersOf(bridge);
  const edges = new Set<number>();
  for (const { all, untagged } of new Map(members.map((member) => [member.all, member])).values()) {
    for (const [first, last] of all) edges.add(first).add(last + 1);
    if (untagged) edges.add(untagged).add(untagged + 1);
  }
  const starts = [...edges].sort((a, b) => a - b);
  const byStart = new Map<number, Stretch>();
  for (const [i, first] of starts.entries()) {
    byStart.set(first, {
      run: [first, (starts[i + 1] ?? first + 1) - 1],
      tagged: [],
      untagged: [],
    });
  }

  for (const { port, all, untagged } of members) {
    for (const [first, last] of all) {
      for (
        let stretch = byStart.get(first);
        stretch && stretch.run[0] <= last;
        stretch = byStart.get(stretch.run[1] + 1)
      ) {
        const rows = rowsFor(countIn([stretch.run]));
        if (isEmpty(stretch)) size.add(rows, rows * (ROW_LENGTH + 2 * bridge.name.length));
        size.add(0, rows * (port.length + 3));
        (stretch.run[0] === untagged ? stretch.untagged : stretch.tagged).push(port);
      }
    }
  }
  return [...byStart.values()].filter((stretch) => !isEmpty(stretch));
}

function isEmpty({ tagged, untagged }: Stretch): boolean {
  return tagged.length + untagged.length === 0;
}

function portLists(bridge: string, { tagged, untagged }: Stretch): Map<string, Value> {
  return new Map<string, Value>([
    ["bridge", bridge],
    ["tagged", tagged],
    ["untagged", untagged],
  ]);
}

export function bridgeVlanRows({ bridges }: Ports, size: Size): Row[] {
  const rows: Row[] = [];
  for (const bridge of bridges) {
    for (const stretch of stretchesOf(bridge, size, (vlans) => vlans)) {
      const lists = portLists(bridge.name, stretch);
      const head = toJson(lists).slice(0, -1);
      for (let id = stretch.run[0]; id <= stretch.run[1]; id++) {
        rows.push({
          key: `${bridge.name}/${id}`,
          shard: `${bridge.name}/${shardOf(id)}`,
          json: `${head},"vlan_id":${id}}`,
          get value() {
            return new Map(lists).set("vlan_id", id);
          },
        });
      }
    }
  }
  return rows;
}

export function bridgeVlanRangeRows({ bridges }: Ports, size: Size): Row[] {
  return bridges.flatMap((bridge) =>
    stretchesOf(bridge, size, () => 1).map((stretch) => {
      const value = portLists(bridge.name, stretch).set("vlan_ids", formatRuns([stretch.run]));
      return { key: `${bridge.name}/${stretch.run[0]}`, value, json: toJson(value) };
    }),
  );
}
