// `terraform plan` through the modules, against plain HCL.
import assert from "node:assert/strict";
import type { Line } from "./chart.ts";
import {
  byCount,
  flatInHcl,
  PORTS,
  rowsAlone,
  shardsFromLock,
  throughRanges,
  throughShards,
} from "./configurations.ts";
import { measure, type Timing } from "./measure.ts";
import { cell, count, ratio, table } from "./table.ts";

/** Above this, one flat `for_each` does not finish in useful time. */
const MOST_FLAT_ROWS = 2_304;

export interface Point {
  readonly rows: number;
  readonly shards: Timing;
  readonly floor: Timing;
  readonly flat: Timing | undefined;
  readonly folded: readonly { name: string; resources: number; timing: Timing }[];
}

/** The `input` of each resource that a plan would create, on one line. */
function inputsIn(plan: string): string[] {
  const blocks = plan.matchAll(/\+ input += \{\n(.*?)\n {8}\}/gs);
  return Array.from(blocks, ([, block = ""]) => block.replace(/[\s+]+/g, " ")).sort();
}

/** Each `port/VLAN` that a plan would create, whichever table its resources come from. */
function membershipsIn(plan: string): string[] {
  return inputsIn(plan)
    .flatMap((input) => {
      const [, first, last = first] = /vlan_ids? = "?(\d+)(?:-(\d+))?/.exec(input) ?? [];
      const ids = Array.from(
        { length: Number(last) - Number(first) + 1 },
        (_, i) => Number(first) + i,
      );
      return (input.match(/(?:ether|sfp-sfpplus)\d+/g) ?? []).flatMap((port) =>
        ids.map((id) => `${port}/${id}`),
      );
    })
    .sort();
}

function assertSame([first = [], ...others]: readonly string[][], length: number): void {
  assert.equal(first.length, length);
  for (const other of others) assert.ok(other.join() === first.join(), "the sides' rows differ");
}

/** One resource a membership, at one size. With `isRack`, the tables that fold them run too. */
export function measureMemberships(vlans: number, rounds: number, isRack: boolean): Point {
  const rows = PORTS * vlans;
  const flat = rows <= MOST_FLAT_ROWS ? [flatInHcl(vlans)] : [];
  const folded = isRack ? [throughShards(vlans, "bridge_vlans"), throughRanges(vlans)] : [];
  let resources: number[] = [];
  const [shards, floor, ...others] = measure({
    title: `plan of ${count(rows)} memberships`,
    sides: [throughShards(vlans, "port_vlans"), byCount(vlans), ...folded, ...flat],
    rounds,
    isShort: false,
    verify([ours, counted, ...rest]) {
      const plans = rest.splice(0, folded.length);
      assertSame([ours, counted, ...rest].map(inputsIn), rows);
      assertSame([ours, ...plans].map(membershipsIn), rows);
      resources = plans.map((plan) => inputsIn(plan).length);
    },
  });
  return {
    rows,
    shards,
    floor,
    flat: others[folded.length],
    folded: folded.map(({ name }, i) => ({
      name,
      resources: resources[i] as number,
      timing: others[i] as Timing,
    })),
  };
}

export function membershipFigures(points: readonly Point[]): string {
  return table(
    [
      "resources",
      "through shards",
      "one flat `for_each`",
      "flat ÷ shards",
      "`count`",
      "shards ÷ `count`",
    ],
    points.map(({ rows, shards, floor, flat }) => [
      count(rows),
      cell(shards),
      flat ? cell(flat) : "not run",
      ratio(flat?.median, shards.median),
      cell(floor),
      ratio(shards.median, floor.median),
    ]),
  );
}

export function membershipLines(points: readonly Point[]): Line[] {
  const line = (name: string, side: "shards" | "floor" | "flat"): Line => ({
    name,
    points: points.flatMap((point) => {
      const timing = point[side];
      return timing ? { x: point.rows, y: timing.median } : [];
    }),
  });
  return [line("one flat for_each", "flat"), line("shards", "shards"), line("count", "floor")];
}

/** The same memberships through each table that holds them. */
export function tableFigures({ rows, shards, folded }: Point): string {
  return table(
    [`${count(rows)} memberships as`, "resources", "plan", "times as fast"],
    [{ name: "port_vlans.shards", resources: rows, timing: shards }, ...folded].map(
      ({ name, resources, timing }) => [
        `\`${name}\``,
        count(resources),
        cell(timing),
        ratio(shards.median, timing.median),
      ],
    ),
  );
}

/** Shards from a lock, against the least that Terraform needs for so many resources. */
export function lockFigures(vlans: number, rounds: number): string {
  const rows = PORTS * vlans;
  const sides = [byCount(vlans), ...shardsFromLock(vlans)] as const;
  const timings = measure({
    title: `plan of ${count(rows)} memberships from a lock`,
    sides,
    rounds,
    isShort: false,
    verify: (plans) => assertSame(plans.map(inputsIn), rows),
  });
  return table(
    [`${count(rows)} resources`, "plan", "÷ `count`"],
    timings.map((timing, i) => [
      i === 0 ? "`count`" : `shards, with ${sides[i]?.name}`,
      cell(timing),
      ratio(timing.median, timings[0].median),
    ]),
  );
}

export function rowFigures(sizes: readonly number[], rounds: number): string {
  return table(
    ["rows", "the script", "a lock", "plain HCL", "script ÷ HCL", "lock ÷ HCL"],
    sizes.map((vlans) => {
      const [script, lock, plain] = measure({
        title: `${count(PORTS * vlans)} rows and no resources`,
        sides: rowsAlone(vlans),
        rounds,
        isShort: false,
        verify: (plans) =>
          assertSame(
            plans.map((plan) => plan.match(/\b[\da-f]{64}\b/g) ?? []),
            1,
          ),
      });
      const ratios = [script, lock].map(({ median }) => ratio(median, plain.median));
      return [count(PORTS * vlans), ...[script, lock, plain].map(cell), ...ratios];
    }),
  );
}
