// What the three commands say of random switches, against the rows that `expand` gives for them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { fold } from "../../src/network/selectors/fold.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { idsIn } from "../../src/network/vlans/runs.ts";
import { parseVlanList } from "../../src/network/vlans/vlan-list.ts";
import { compare } from "../../src/report/diff/compare.ts";
import { outlineOf } from "../../src/report/diff/outline.ts";
import { partsOf } from "../../src/report/explain/parts.ts";
import { sheetsOf } from "../../src/report/show/sheets-of.ts";
import { expandedTables, run } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";

/** `#` is the number that runs, and `@` another. Some of these look like ranges themselves. */
const SHAPES = `ether# sfp-sfpplus# sfp28-# qsfp28-@-# Gi@/0/# Gi#/0/@ ge-0/@/# Ethernet#/1 swp@s#
  eth0# # @/# @:# #a ether#-wan ether#-wan@ x@-# et-0/0/@:# Bundle-Ether@.# a[#] 端口# mgmt`;

/** Names of one shape, with gaps, steps and several values of `@`. */
const family = fc
  .record({
    shape: fc.constantFrom(...SHAPES.split(/\s+/), "Ethernet @/#", "a to #"),
    first: fc.constantFrom(0, 1, 8, 98),
    step: fc.constantFrom(1, 1, 1, 2, 4),
    offsets: fc.oneof(
      fc.constant([0, 1, 2, 3, 4]),
      fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 }),
    ),
    others: fc.constantFrom([1], [1, 2], [1, 2, 3, 4]),
  })
  .map(({ shape, first, step, offsets, others }) =>
    others.flatMap((other) =>
      offsets.map((i) => shape.replace("@", other).replace("#", first + i * step)),
    ),
  );
const names = fc
  .array(family, { minLength: 1, maxLength: 4 })
  .map((all) => [...new Set(all.flat())]);

const vlan = fc.integer({ min: 1, max: 6 });
const member = fc.oneof(
  vlan.map((vlan_id) => ({ mode: "access", access: { vlan_id } })),
  fc
    .record({ native_vlan_id: fc.option(vlan), vlans: fc.uniqueArray(vlan) })
    .map((trunk) => ({ mode: "trunk", trunk })),
  fc.constant({ absent: true }),
);
const layer = (ports) =>
  fc
    .record({
      chosen: fc.subarray(ports, { minLength: 1 }),
      member,
      mtu: fc.constantFrom(1500, 9000),
    })
    .map(({ chosen, member, mtu }) => {
      const selector = chosen.map((name) => `=${name}`).join(",");
      return JSON.stringify({
        ethernet_interfaces: { [selector]: { mtu } },
        bridge_interfaces: { br: { members: { [selector]: member } } },
      });
    });
const layers = (ports) => fc.array(layer(ports), { minLength: 1, maxLength: 3 });

async function unfolded(texts) {
  const files = Object.fromEntries(texts.map((text, i) => [`${i}.json`, text]));
  const { result } = await run({ extends: Object.keys(files) }, { files });
  return { result, tables: JSON.parse(expandedTables(result.tables)) };
}

const portsIn = (selector) => [...expandSelector(selector).names];
const vlansIn = (list) => idsIn(parseVlanList(list, { known: new Map() }));
const assertSame = (actual, expected) => assert.deepEqual(actual.toSorted(), expected.toSorted());

test("a folded selector expands to exactly its ports, each once", () => {
  const isExact = (ports) => {
    const { names, repeats } = expandSelector(fold(ports));
    assertSame([...names], ports);
    assert.deepEqual(repeats, []);
  };
  fc.assert(fc.property(names, isExact), fuzzing(300));
});

test("each line of show holds for exactly the ports of its selector", async () => {
  const agrees = async (texts) => {
    const { result, tables } = await unfolded(texts);
    const [bridge, interfaces] = sheetsOf(result).map(({ columns, rows }) =>
      rows.flatMap((row) => {
        const cells = Object.fromEntries(columns.map(({ title }, i) => [title, row[i]]));
        return portsIn(cells.Ports).map((port) => ({ ...cells, port }));
      }),
    );
    assertSame(
      bridge.map(({ port, Mode, Untagged = "", Tagged = "" }) =>
        [port, Mode, Untagged, Tagged].join(),
      ),
      Object.values(tables.bridge_ports).map((row) =>
        [row.interface, row.mode, row.pvid, row.tagged_vlans].join(),
      ),
    );
    assertSame(
      interfaces.map(({ port, Settings }) => `${port} ${Settings}`),
      Object.entries(tables.ethernet_interfaces).map(([port, { mtu }]) => `${port} mtu=${mtu}`),
    );
  };
  await fc.assert(fc.asyncProperty(names.chain(layers), agrees), fuzzing(30));
});

test("the final values of explain are those of the rows", async () => {
  const agrees = async (texts) => {
    const { result, tables } = await unfolded(texts);
    for (const { interface: port, mode, pvid } of Object.values(tables.bridge_ports)) {
      const finals = partsOf(result.ports, port)
        .flatMap(({ histories }) => histories)
        .flatMap(({ setting, steps }) =>
          steps.filter(({ isFinal }) => isFinal).map(({ value }) => `${setting} ${value}`),
        );
      assertSame(
        finals.filter((line) => !line.startsWith("trunk.vlans")),
        [
          `mtu ${tables.ethernet_interfaces[port].mtu}`,
          `mode ${mode}`,
          `${mode === "access" ? "access.vlan_id" : "trunk.native_vlan_id"} ${pvid}`,
        ],
      );
    }
  };
  await fc.assert(fc.asyncProperty(names.chain(layers), agrees), fuzzing(20));
});

/** The keys that a pattern such as `br/{e1-e2}/{10,20}: mtu 1500 -> 9000` stands for. */
function keysIn(table, line) {
  const [pattern] = line.split(": ");
  const parts = pattern.split(/\{(.*?)\}/);
  const isVlans = (i) => table.includes("vlan") && i === parts.length - 2 && parts.at(-1) === "";
  return parts.reduce(
    (keys, part, i) => {
      const choices = i % 2 === 0 ? [part] : (isVlans(i) ? vlansIn : portsIn)(part);
      return keys.flatMap((key) => choices.map((choice) => key + choice));
    },
    [""],
  );
}

/** The keys that a `for_each` over a table would destroy, change and add. */
function planOf(before, after) {
  const keysOf = (rows, isWanted) => Object.keys(rows).filter(isWanted);
  return {
    destroy: keysOf(before, (key) => !(key in after)),
    change: keysOf(before, (key) => key in after && !isDeepStrictEqual(before[key], after[key])),
    add: keysOf(after, (key) => !(key in before)),
  };
}

test("each pattern and selector of diff stands for exactly the keys that differ", async () => {
  const agrees = async (pair) => {
    const [old, now] = await Promise.all(pair.map(unfolded));
    const diff = compare(old.result, now.result);
    const { lists } = outlineOf(diff);
    const plan = (table) => planOf(old.tables[table], now.tables[table]);
    for (const table of Object.keys(now.tables)) {
      for (const [action, keys] of Object.entries(plan(table))) {
        const list = lists.find((list) => list.table === table && list.action === action);
        assertSame(list?.lines.flatMap(({ text }) => keysIn(table, text)) ?? [], keys);
      }
    }

    const said = (pattern, keysOf) =>
      diff.ports.flatMap(({ subject, changes }) =>
        changes
          .filter((change) => pattern.test(change))
          .flatMap((change) => portsIn(subject).flatMap((port) => keysOf(port, change))),
      );
    const [link, inBridge] = [(port) => port, (port) => `br/${port}`];
    assertSame(said(/^interface removed/, link), plan("ethernet_interfaces").destroy);
    assertSame(said(/^mtu /, link), plan("ethernet_interfaces").change);
    assertSame(said(/^new interface/, link), plan("ethernet_interfaces").add);
    assertSame(said(/^leaves /, inBridge), plan("bridge_ports").destroy);
    assertSame(said(/^joins /, inBridge), plan("bridge_ports").add);

    const memberships = (port, change) => vlansIn(change.slice(6)).map((id) => `br/${port}/${id}`);
    const taggedOfKeptPorts = (keys, { port_vlans: rows }, { bridge_ports: others }) =>
      keys.filter((key) => rows[key].tagged && `br/${rows[key].interface}` in others);
    const { destroy, add } = plan("port_vlans");
    assertSame(said(/^-VLAN/, memberships), taggedOfKeptPorts(destroy, old.tables, now.tables));
    assertSame(said(/^\+VLAN/, memberships), taggedOfKeptPorts(add, now.tables, old.tables));
  };
  const pairs = names.chain((ports) => fc.tuple(layers(ports), layers(ports)));
  await fc.assert(fc.asyncProperty(pairs, agrees), fuzzing(30));
});
