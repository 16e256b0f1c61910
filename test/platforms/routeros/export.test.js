import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { cli } from "../../support/cli.js";
import { fuzzing } from "../../support/fuzzing.js";
import { ROOT } from "../../support/scratch.js";
import { importing, specOf } from "../import/import.js";

const TOR_1 = readFileSync(join(ROOT, "test/fixtures/configs/tor-1.rsc"), "utf8");

/** An export whose line 4 is the first of `lines`, and which ends with them. */
const startOf = (lines, version = "7.12") =>
  `# 2025-01-02 03:04:05 by RouterOS ${version}\n/interface bridge\nadd name=br vlan-filtering=yes\n${lines.join("\n")}\n`;
const exportOf = (...args) => `${startOf(...args)}/system note set show-at-login=no\n`;
const port = (words) => `/interface bridge port add bridge=br interface=${words}`;
const entry = (words) => `/interface bridge vlan add bridge=br vlan-ids=${words}`;
const bond = (words) => `/interface bonding add name=bond1 slaves=${words}`;
const vlan = (words) => `/interface vlan add interface=br name=v vlan-id=${words}`;

test("an export reads the same however it was saved", async () => {
  const withoutLines = (spec) => spec.replace(/^# {3}line \d+/gm, "");
  const clean = withoutLines(await specOf(TOR_1));
  const crlf = TOR_1.replaceAll("\n", "\r\n");
  const pager = "-- [Q quit|D dump|down]\r                       \r";
  for (const saved of [
    `\ufeff${TOR_1}`,
    crlf,
    Buffer.from(`\ufeff${crlf}`, "utf16le"),
    Buffer.from(`\ufeff${crlf}`, "utf16le").swap16(),
    `[admin@tor-1] > /export\r\n${crlf}[admin@tor-1] > `,
    crlf.replace("/interface vlan", `${pager}$&`).replace("    2 transmit", `${pager}$&`),
    crlf.replace(/^add/gm, "\x1b[35m$&\x1b[m"),
  ])
    assert.equal(withoutLines(await specOf(saved)), clean);
});

test("an export that is cut short is refused, or gets a warning if its last command is whole", async () => {
  for (let length = TOR_1.indexOf("\n"); length <= TOR_1.indexOf("/snmp"); length++) {
    const cut = TOR_1.slice(0, length);
    if (!cut.endsWith("\n") && length % 13 > 0) continue;
    const isWhole = /^(?:add|set| ).*[^\\\n]\n(?!.|\n)/m.test(cut);
    const { spec, faults } = await importing(cut);
    if (isWhole) assert.match(faults[0], /^partial-export/, cut);
    else assert.match(`${spec} ${faults[0]}`, /^undefined incomplete-config/, cut);
  }
});

test("a menu that stands before the bridge ports does not show that an export is whole", async () => {
  const cut = startOf(["/ip pool", "add name=dhcp ranges=10.0.0.2-10.0.0.9"]);
  assert.match((await importing(cut)).faults[0], /^partial-export:5/);
  assert.match((await importing(cut.slice(0, -5))).faults[0], /^incomplete-config:5/);
});

const REFUSED = {
  "a menu that could not be exported": [
    "incomplete-config:4",
    '#error exporting "/interface/bridge/port" (timeout)',
  ],
  "the same in version 6": ["incomplete-config:4", "#error exporting /interface bridge vlan"],
  "an interrupted export": ["incomplete-config:4", "#interrupted"],
  "a loop": ["invalid-config:4", `:for i from=1 to=4 do={${port('"ether$i"')}}`],
  "a computed value": ["invalid-config:4", port("$uplink")],
  "an item's number": ["invalid-config:4", "/interface ethernet set 0 mtu=9000"],
  "a mistyped command": ["invalid-config:4", "/interface bridge port ad bridge=br"],
  "a bridge that is not added": ["invalid-config:4", port("ether1").replace("=br", "=lan")],
  "a name that is added twice": ["invalid-config:5", bond("ether1"), bond("ether2")],
  "a port in a bond and a bridge": ["invalid-config:5", bond("ether1"), port("ether1")],
  "a VLAN in two entries": ["invalid-config:5", entry("10-12"), entry("11")],
  "a pvid that is no VLAN": ["invalid-config:4", port("ether1 pvid=4095")],
};
for (const [what, [fault, ...lines]] of Object.entries(REFUSED)) {
  test(`it refuses ${what}`, async () => {
    const { spec, faults } = await importing(exportOf(lines));
    assert.deepEqual([spec, faults.map((text) => text.split(" ")[0])], [undefined, [fault]]);
  });
}

test("a menu that is not read may have failed to export", async () => {
  const { spec, faults } = await importing(exportOf(["#error exporting /system health"]));
  assert.deepEqual([!!spec, faults], [true, []]);
});

const UNHELD = {
  "a disabled bond of ports that are in a bridge": [
    /:4 slaves=ether1/,
    bond("ether1 disabled=yes"),
    port("ether1"),
  ],
  "a disabled bridge port that is in a bond": [
    /:5 interface=ether1/,
    bond("ether1"),
    port("ether1 disabled=yes"),
  ],
  "a port that no longer exists": [/:4 interface=\*2C/, port("*2C")],
  "an entry with no ports": [/:4 vlan-ids=10/, entry("10")],
  "a switch chip's VLANs": [/:4 /, "/interface ethernet switch vlan add ports=ether1 vlan-id=5"],
  "an address with a peer": [
    /:6 address=/,
    vlan("5"),
    entry("5 tagged=br"),
    "/ip address add address=10.0.0.1/32 interface=v network=10.9.9.9",
  ],
};
for (const [what, [place, ...lines]] of Object.entries(UNHELD)) {
  test(`it warns of ${what}, and leaves that on the device`, async () => {
    const { faults, blockers } = await importing(exportOf(lines));
    assert.deepEqual([faults.length, blockers], [1, []]);
    assert.match(faults[0], new RegExp(`^not-imported${place.source}`));
  });
}

const BLOCKED = {
  "an entry has several VLANs": [/has 3 VLANs/, port("ether1"), entry("70,80,90 tagged=ether1")],
  "untagged disagrees with pvid": [
    /untagged in VLAN 20, but its pvid is 10/,
    port("ether1 pvid=10"),
    entry("20 untagged=ether1"),
  ],
  "a listed port is not in the bridge": [/not among the ports/, entry("20 tagged=ether1")],
  "a VLAN interface is not connected": [/would connect this interface/, vlan("5")],
  "the entry of a VLAN in use is disabled": [
    /is disabled/,
    port("ether1 pvid=10"),
    entry("10 disabled=yes"),
  ],
  "a comment is not UTF-8": [/not UTF-8/, port('ether1 comment="\\EF\\F0"')],
  "a name would break the import id": [/cannot tell this item/, '/interface bridge add name="r&d"'],
};
for (const [when, [message, ...lines]] of Object.entries(BLOCKED)) {
  test(`it gives a spec but does not adopt when ${when}`, async () => {
    const { spec, blockers } = await importing(exportOf(lines));
    assert.deepEqual([!!spec, blockers.length], [true, 1]);
    assert.match(blockers[0], message);
  });
}

function adopt(text) {
  const run = cli(["import", "sw.rsc", "--out", "sw"], { files: { "sw.rsc": text } });
  const imports = () => readFileSync(join(run.cwd, "sw/imports.tf"), "utf8");
  return { ...run, entryIds: () => imports().match(/(?<=bridge_vlan.*\n {2}id = ").*(?=")/g) };
}

test("from 7.16, an entry that has a dynamic twin is found by another property", () => {
  const lines = [
    ...["ether1 pvid=10", "ether2 pvid=20", "ether3 pvid=30", "ether4"].map(port),
    ...["10 tagged=ether4", "20 tagged=ether3,ether4", "30 tagged=ether4 untagged=ether3"].map(
      entry,
    ),
  ];
  const refused = adopt(exportOf(lines, "7.16"));
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /set \[find bridge=br vlan-ids=10 dynamic=no\] comment=br-10\n/);

  const labelled = exportOf(lines, "7.16").replace("vlan-ids=10", "$& comment=br-10");
  assert.deepEqual(adopt(labelled).entryIds(), [
    "comment=br-10",
    "tagged=ether3,ether4",
    "vlan_ids=30",
  ]);
});

test("lists that the first apply spells out are counted as changes", () => {
  const { stdout, stderr } = adopt(
    exportOf([
      ...["ether1 pvid=10", "ether2 pvid=10", "ether3 pvid=20", "ether4"].map(port),
      ...["10 untagged=ether1", "20", "30 tagged=ether4,*2C", "40 tagged=ether4"].map(entry),
    ]),
  );
  assert.match(stdout, /0 to add, 3 to change/, stderr);
  assert.deepEqual(stdout.match(/(?<=this\[")[^"]+/g), ["br/10", "br/20", "br/30"]);
});

test("a typed script is followed through its renames, changes and removals", async () => {
  const typed = `/interface/bridge/add name=b
/interface bridge port
add bridge=b interface=ether1; add bridge=b interface=ether2
set [find interface=ether1] pvid=10
remove [find where interface="ether2"]
/interface set ether1 name=wan
/interface bridge set b name=br vlan-filtering=yes
`;
  const exported = exportOf([
    "/interface ethernet set [ find default-name=ether1 ] name=wan",
    port("wan pvid=10"),
  ]);
  assert.equal(await specOf(typed), await specOf(exported));
});

test("find sees a property at its default, or the script is refused", async () => {
  const ports = [port("ether1"), port("ether2 pvid=10 disabled=yes")];
  const removing = (query) => exportOf([...ports, `/interface bridge port remove [find ${query}]`]);
  const only = (line) => specOf(exportOf([line]));
  assert.equal(await specOf(removing("disabled=no")), await only(ports[1]));
  assert.equal(await specOf(removing("interface=ether2 pvid=10")), await only(ports[0]));
  assert.deepEqual((await importing(removing("pvid=1"))).faults, ["invalid-config:6 ..."]);
});

test("a damaged export gives a spec or an error, and never shows a secret", async () => {
  const pieces = [...'"\\[]{}=;$#*,/ \n', "\\\n", "add ", "set ", "[find] ", "yes", "0", "ether1"];
  const edit = fc.tuple(
    fc.noBias(fc.nat(TOR_1.length)),
    fc.constantFrom(0, 0, 1, 2, 10, 80),
    fc.constantFrom("", ...pieces),
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const damaged = edits.reduce(
        (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length),
        TOR_1,
      );
      const { spec = "", printed } = await importing(damaged);
      assert.equal(spec === "", /: error\[/.test(printed), printed);
      assert.doesNotMatch(spec + printed, /hunter2/);
      outcomes.add(spec === "");
    }),
    fuzzing(80),
  );
  assert.equal(outcomes.size, 2);
});
