import assert from "node:assert/strict";
import { test } from "node:test";
import { expandNames } from "../../src/network/devices/names.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { compare } from "../../src/report/diff/compare.ts";
import { diffJson } from "../../src/report/diff/json.ts";
import { diffMarkdown } from "../../src/report/diff/markdown.ts";
import { outlineOf, subjectOf } from "../../src/report/diff/outline.ts";
import { diffText } from "../../src/report/diff/text.ts";
import { cli } from "../support/cli.js";
import { expandedTables } from "../support/engine.js";
import { edited, NETWORK, resultOf } from "./specs.js";

const compared = async (before, after, device) =>
  compare(await resultOf(before, device), await resultOf(after, device));
const changing = (edits, device) => compared(NETWORK, edited(NETWORK, edits), device);
const said = (lines) => lines.map((line) => `${subjectOf(line)}: ${line.changes.join("; ")}`);
const warned = ({ warnings }) => said(warnings).map((line, i) => `${line} (${warnings[i].reason})`);

/** A layer for one device, on top of its range. */
const onTor2 = (layer) => ({ "  core:\n": `  tor2: ${layer}\n  core:\n` });
const NEW_VLAN = { "  30: { name: phones }": "  30: { name: phones }\n  40: { name: guests }" };
const NO_TOR4 = { "[1-4]": "[1-3]", "sfp1-sfp8": "sfp1-sfp6" };

test("a change that is the same on many devices is one line, templates included", async () => {
  assert.equal(
    diffText(await changing({ "} desk ${": "} seat ${", "tenant-": "t-" }), false),
    `0 keys to destroy, 88 to change, 0 to add, in 3 tables
  TABLE              DESTROY  CHANGE  ADD
  bridge_interfaces        0       4    0
  bridge_ports             0      64    0
  vlans                    0      20    0

VLANs
  core,tor[1-4] 1024-1027: name "tenant-\${vlan.id}" -> "t-\${vlan.id}"

Ports
  tor[1-4] ether1-ether16: member description "\${device.name} desk \${port.number}" -> "\${device.name} seat \${port.number}"

Change 4 keys in bridge_interfaces
  ~ {tor[1-4]}/br1: members ~ether1-ether16

Change 64 keys in bridge_ports
  ~ {tor[1-4]}/br1/{ether1-ether16}: description "\${device.name} desk \${port.number}" -> "\${device.name} seat \${port.number}"

Change 20 keys in vlans
  ~ {core,tor[1-4]}/{1024-1027}: name "tenant-\${vlan.id}" -> "t-\${vlan.id}"
`,
  );
});

test("one port of one device shows its value, and a computed template hides none", async () => {
  const one = await changing(
    onTor2("{ bridge_interfaces: { br1: { members: { ether3: { description: printer } } } } }"),
  );
  assert.deepEqual(said(one.ports), ['tor2 ether3: member description "tor2 desk 3" -> printer']);
  const computed = await changing({ "desk ${port.number}": "desk ${port.number + 1}" });
  assert.equal(computed.ports.length, 64);
});

test("bonds, voice VLANs, dropped native VLANs and devices have their own words", async () => {
  const diff = await changing({
    ...NO_TOR4,
    "voice_vlan_id: phones": "voice_vlan_id: 1024",
    "vlans: declared": "vlans: declared, native_vlan_id: 1, drop_untagged: true",
    ...onTor2(
      `{ platform: routeros, bond_interfaces: { bond1: { members: "sfp-sfpplus1,ether24" } } }`,
    ),
  });
  assert.deepEqual(said(diff.devices), [
    "tor4: device removed",
    "tor2: platform unset -> routeros",
  ]);
  assert.deepEqual(said(diff.ports), [
    "core bond4: bond removed; leaves br1",
    "tor[1-3] ether1-ether16: voice VLAN 30 -> 1024; -VLAN 30; +VLAN 1024",
    "tor2 bond1: -member sfp-sfpplus2; +member ether24",
    "core bond1-bond3: dropped native VLAN none -> 1",
    "tor[1-3] bond1: dropped native VLAN none -> 1",
    "tor2 ether24: enabled false -> unset",
  ]);
});

test("each pattern stands for exactly the keys that differ, in every table", async () => {
  const specs = [NETWORK, edited(NETWORK, { ...NO_TOR4, ...NEW_VLAN, "active }": "passive }" })];
  const results = await Promise.all(specs.map((spec) => resultOf(spec)));
  const choicesIn = (part, isDevice) => {
    if (!part.startsWith("{")) return [part];
    return [...(isDevice ? expandNames : expandSelector)(part.slice(1, -1)).names];
  };
  const keysIn = ({ text }) =>
    text
      .split(": ")[0]
      .split("/")
      .map((part, i) => choicesIn(part, i === 0))
      .reduce((keys, parts) => keys.flatMap((key) => parts.map((part) => `${key}/${part}`)));

  for (const sides of [results, results.toReversed()]) {
    const [old, now] = sides.map(({ tables }) => JSON.parse(expandedTables(tables)));
    const { lists } = outlineOf(compare(...sides));
    assert.equal(new Set(lists.map(({ table }) => table)).size, 12);
    for (const table of Object.keys(now)) {
      const [a, b] = [old[table], now[table]];
      const differs = (key) => key in b && JSON.stringify(a[key]) !== JSON.stringify(b[key]);
      const plan = {
        destroy: Object.keys(a).filter((key) => !(key in b)),
        change: Object.keys(a).filter(differs),
        add: Object.keys(b).filter((key) => !(key in a)),
      };
      for (const [action, keys] of Object.entries(plan)) {
        const list = lists.find((list) => list.table === table && list.action === action);
        assert.deepEqual((list?.lines ?? []).flatMap(keysIn).sort(), keys.sort(), table);
      }
    }
  }
});

const CARRIES = "(carries management VLAN 10)";
const MANAGEMENT = {
  "an address": [
    onTor2("{ vlan_interfaces: { mgmt: { address: 10.0.10.2/24 } } }"),
    "tor2 mgmt: address 10.0.10.12/24 -> 10.0.10.2/24 (management interface)",
  ],
  "the VLAN's settings": [
    { "{ name: mgmt }": "{ name: mgmt, description: oob }" },
    "core,tor[1-4] 10: description unset -> oob (management VLAN)",
  ],
  "the bridge": [
    onTor2("{ bridge_interfaces: { br1: { mtu: 1400 } } }"),
    `tor2 br1: mtu unset -> 1400 ${CARRIES}`,
  ],
  "a port of a bond that carries it": [
    onTor2("{ ethernet_interfaces: { sfp-sfpplus1: { enabled: false } } }"),
    `tor2 sfp-sfpplus1: enabled unset -> false ${CARRIES}`,
  ],
  "the trunks, on a core with no address of its own too": [
    NEW_VLAN,
    `core bond1-bond4: +VLAN 40 ${CARRIES}`,
    `tor[1-4] bond1: +VLAN 40 ${CARRIES}`,
  ],
  "a device that is removed": [
    NO_TOR4,
    "tor4 mgmt: removed with its switch (management interface)",
    `core bond4: bond removed; leaves br1 ${CARRIES}`,
    `core sfp7-sfp8: link to tor4 removed ${CARRIES}`,
  ],
  "not the desks": [{ "vlan_id: staff": "vlan_id: 1024" }],
  "not another VLAN's name": [{ "tenant-": "t-" }],
  "not the mark alone": [{ "management: true": "management: false" }],
};

for (const [name, [edits, ...expected]] of Object.entries(MANAGEMENT)) {
  test(`the management warning: ${name}`, async () => {
    assert.deepEqual(warned(await changing(edits)), expected);
  });
}

test("one device is warned of the management VLAN of its neighbours", async () => {
  assert.deepEqual(warned(await changing(NEW_VLAN, "core")), [`bond1-bond4: +VLAN 40 ${CARRIES}`]);
});

const bridge = (settings, marker = "tf-unfold: 2\n") =>
  `${marker}bridge_interfaces: { br1: ${settings} }`;
const PLAIN = bridge("{ vlan_aware: false, members: { e1: {} } }");
const FILTERING = bridge("{ members: { e1: { mode: trunk, trunk: { vlans: 10 } } } }");

test("turning VLAN filtering on is the first thing in every format", async () => {
  const diff = await compared(PLAIN, FILTERING);
  assert.match(
    diffText(diff, false),
    /^Warning: .* management path\n {2}br1 \(bridge\): VLAN filtering is turned on\n/,
  );
  assert.match(
    diffMarkdown(diff),
    /^> \[!WARNING\]\n(>.*\n)+> - `br1` \(bridge\): `VLAN filtering/,
  );
  assert.deepEqual(Object.entries(JSON.parse(diffJson(diff)))[0], [
    "warnings",
    [{ subject: "br1", reason: "bridge", changes: ["VLAN filtering is turned on"] }],
  ]);
  assert.deepEqual((await compared(FILTERING, PLAIN)).warnings, []);
  assert.deepEqual((await compared(PLAIN, bridge("{ members: { e1: {} } }", ""))).warnings, []);
  assert.deepEqual((await compared("{}", NETWORK)).warnings, []);
});

test("a faithful port from format 1 shows no change", async () => {
  const ports = (member) => `ethernet_interfaces: { e1-e4: { mtu: 9000 } }
bridge_interfaces: { br1: { members: { e1-e4: ${member} } } }`;
  const diff = await compared(
    `${ports("{ mode: access, access: { vlan_id: 10 } }")}
racks: { a: { site: x } }
tables: { by_rack: { each: rack in racks } }`,
    `tf-unfold: 2
port_profiles: { desk: { mode: access, access: { vlan_id: 10 } } }
${ports("{ profile: desk }")}
data: { racks: { a: { site: x } } }
tables: { by_rack: { each: rack in racks } }`,
  );
  assert.equal(diffText(diff, false), "No keys to destroy, change or add\n");
});

test("format 1 keeps its JSON, and its recipes may have the names of a network's tables", async () => {
  const spec = (n) =>
    `ethernet_interfaces: { e1: }\ntables: { vlans: { each: "i in range(${n})" } }`;
  const diff = await compared(spec(1), spec(3));
  assert.match(diffText(diff, false), /^Add 2 keys in vlans\n {2}\+ 1\n {2}\+ 2\n$/m);
  assert.equal(Object.keys(JSON.parse(diffJson(diff))).join(), "summary,ports,bridges,tables");
});

test("with --device, one side may be a single switch or lack the device", () => {
  const files = {
    "one.yaml": FILTERING,
    "a.yaml": `${FILTERING}\ndevices: { sw1: {} }`,
    "b.yaml": `${FILTERING}\ndevices: { "sw[1-2]": {} }`,
  };
  const diff = (line) => cli(["diff", ...line.split(" ")], { files });
  assert.match(
    diff("one.yaml b.yaml --device sw2").stdout,
    /^0 keys to destroy, 0 to change, 1 to add/,
  );
  assert.match(diff("a.yaml b.yaml --device sw2").stdout, /^ {2}e1: joins br1/m);
  assert.match(diff("one.yaml b.yaml").stderr, /they share no keys\n.*--device/);
  const { status, stderr } = diff("a.yaml b.yaml --device sw3");
  assert.equal(status, 1);
  assert.match(stderr, /unknown-device/);
});

test("a platform's table is compared when it is named", () => {
  const spec = `${FILTERING}\nplatform: routeros\ndevices: { "sw[1-2]": {} }`;
  const files = { "a.yaml": spec, "b.yaml": edited(spec, { e1: "e2" }) };
  const table = "routeros_interface_bridge_port";
  const { stdout, stderr } = cli(["diff", "a.yaml", "b.yaml", "--table", table], { files });
  assert.ok(stdout.includes(`Destroy 2 keys in ${table}\n  - {sw[1-2]}/br1/e1\n`), stdout + stderr);
});
