// The tables whose rows are memberships: port_vlans, bridge_vlans and bridge_vlan_ranges.
import { toJson } from "../../core/json.ts";
import type { RowTemplate, Series } from "../../core/series.ts";
import type { Row } from "../../core/table.ts";
import type { Value, ValueMap } from "../../core/value.ts";
import { type Membership, membershipsOf } from "../resolve/memberships.ts";
import type { Bridge, Ports } from "../resolve/model.ts";
import { countIn, formatRuns, type Run } from "../vlans/runs.ts";
import type { Size } from "./size.ts";

/** Shard keys are in users' state, so this can never change. */
const VLANS_PER_SHARD = 32;
/** About what a row of these tables holds besides names. */
const ROW_LENGTH = 60;

/** The lowest id of the shard that a VLAN is in. */
export function firstOfShard(id: number): number {
  return id - (id % VLANS_PER_SHARD);
}

/** For rows that hold `fields` and a `vlan_id`, which must sort after them all. */
function rowTemplateOf(keyStart: string, fields: ValueMap): RowTemplate {
  return {
    keyStart,
    jsonStart: `${toJson(fields).slice(0, -1)},"vlan_id":`,
    valueFor: (id) => new Map(fields).set("vlan_id", id),
  };
}

/** Adds the rows for a run of VLANs, as one series a shard. */
function addRun(series: Series[], template: RowTemplate, [start, end]: Run): void {
  for (let first = start; first <= end; ) {
    const base = firstOfShard(first);
    const last = Math.min(base + VLANS_PER_SHARD - 1, end);
    series.push({ template, shard: template.keyStart + base, first, last });
    first = last + 1;
  }
}

/** There are two for each port, so it holds no more than the names. */
class MembershipTemplate implements RowTemplate {
  readonly keyStart: string;

  constructor(
    private readonly bridge: string,
    private readonly port: string,
    private readonly isTagged: boolean,
  ) {
    this.keyStart = `${bridge}/${port}/`;
  }

  get jsonStart(): string {
    const [bridge, port] = [JSON.stringify(this.bridge), JSON.stringify(this.port)];
    return `{"bridge":${bridge},"interface":${port},"tagged":${this.isTagged},"vlan_id":`;
  }

  valueFor(id: number): Value {
    return new Map<string, Value>()
      .set("bridge", this.bridge)
      .set("interface", this.port)
      .set("tagged", this.isTagged)
      .set("vlan_id", id);
  }
}

export function portVlanSeries(ports: Ports, size: Size): Series[] {
  const members = ports.bridges.flatMap((bridge) => membershipsOf(ports, bridge));
  const total = (weigh: (member: Membership) => number): number =>
    members.reduce((sum, member) => sum + countIn(member.all) * weigh(member), 0);
  size.add(
    total(() => 1),
    total(({ bridge, port }) => ROW_LENGTH + 2 * (bridge.name.length + port.length)),
  );

  const series: Series[] = [];
  for (const { bridge, port, all, untagged = 0 } of members) {
    const tagged = new MembershipTemplate(bridge.name, port, true);
    for (const [first, last] of all) {
      if (untagged < first || untagged > last) addRun(series, tagged, [first, last]);
      else {
        addRun(series, tagged, [first, untagged - 1]);
        addRun(series, new MembershipTemplate(bridge.name, port, false), [untagged, untagged]);
        addRun(series, tagged, [untagged + 1, last]);
      }
    }
  }
  return series;
}

/** Consecutive VLANs of a bridge that have the same ports. One with an untagged port is alone. */
interface VlanRange {
  readonly run: Run;
  readonly tagged: string[];
  readonly untagged: string[];
}

/** `rowsFor` tells how many rows a range of that many VLANs makes, to count them beforehand. */
function rangesOf(
  ports: Ports,
  bridge: Bridge,
  size: Size,
  rowsFor: (vlans: number) => number,
): VlanRange[] {
  const members = membershipsOf(ports, bridge);
  const edges = new Set<number>();
  for (const { all, untagged } of new Map(members.map((member) => [member.all, member])).values()) {
    for (const [first, last] of all) edges.add(first).add(last + 1);
    if (untagged) edges.add(untagged).add(untagged + 1);
  }
  const starts = [...edges].sort((a, b) => a - b);
  const byStart = new Map<number, VlanRange>();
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
        let range = byStart.get(first);
        range && range.run[0] <= last;
        range = byStart.get(range.run[1] + 1)
      ) {
        const rows = rowsFor(countIn([range.run]));
        if (isEmpty(range)) size.add(rows, rows * (ROW_LENGTH + 2 * bridge.name.length));
        size.add(0, rows * (port.length + 3));
        (range.run[0] === untagged ? range.untagged : range.tagged).push(port);
      }
    }
  }
  return [...byStart.values()].filter((range) => !isEmpty(range));
}

function isEmpty({ tagged, untagged }: VlanRange): boolean {
  return tagged.length + untagged.length === 0;
}

function portLists(bridge: string, { tagged, untagged }: VlanRange): Map<string, Value> {
  return new Map<string, Value>([
    ["bridge", bridge],
    ["tagged", tagged],
    ["untagged", untagged],
  ]);
}

export function bridgeVlanSeries(ports: Ports, size: Size): Series[] {
  const series: Series[] = [];
  for (const bridge of ports.bridges) {
    for (const range of rangesOf(ports, bridge, size, (vlans) => vlans))
      addRun(series, rowTemplateOf(`${bridge.name}/`, portLists(bridge.name, range)), range.run);
  }
  return series;
}

export function bridgeVlanRangeRows(ports: Ports, size: Size): Row[] {
  return ports.bridges.flatMap((bridge) =>
    rangesOf(ports, bridge, size, () => 1).map((range) => {
      const value = portLists(bridge.name, range).set("vlan_ids", formatRuns([range.run]));
      return { key: `${bridge.name}/${range.run[0]}`, value, json: toJson(value) };
    }),
  );
}
