import assert from "node:assert/strict";
import { test } from "node:test";
import { fold } from "../../src/network/selectors/fold.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { aligned } from "../../src/report/terminal.ts";
import { cli } from "../support/cli.js";
import { printed } from "./specs.js";

test("like ports share a line, and each recipe's rows follow", () => {
  assert.equal(
    printed("show old.yaml"),
    `Bridge br1: 11 ports and the CPU, 4 VLANs
  PORTS                  MODE         UNTAGGED     TAGGED
  ether1-ether6,ether11  access       10 (office)
  ether7-ether10         trunk        10 (office)  20,40
  br1                    trunk (CPU)  -            99

Interfaces: 12 ports, 1 in no bridge
  PORTS                         BRIDGE  SETTINGS
  ether1-ether6,ether8-ether11  br1     mtu=9000
  ether7                        br1     comment=storage mtu=9216
  ether12                       -       mtu=9000

Table users: 3 rows in 2 shards
  KEY  SHARD  role   user_key
  ann  admin  admin  ann
  bob  dev    dev    bob
  cy   dev    dev    cy
`,
  );
});

test("Markdown has a table for each bridge", () => {
  assert.ok(
    printed("show old.yaml --format markdown").startsWith(`### Bridge \`br1\`

11 ports and the CPU, 4 VLANs

| Ports | Mode | Untagged | Tagged |
| --- | --- | --- | --- |
| \`ether1-ether6,ether11\` | \`access\` | \`10 (office)\` |  |
`),
  );
});

test("ranges are spelt as each vendor does", () => {
  for (const selector of [
    "ether1-ether12,ether14",
    "sfp-sfpplus1-sfp-sfpplus2",
    "Gi1/0/1-48,Gi2/0/1-24",
    "Gi[1-8]/0/[1-48]",
    "Ethernet[1-32]/[1-4]",
    "Ethernet[49-56]/1",
    "Ethernet[0-124/4]",
    "ge-0/0/[0-23]",
    "swp1s0-3",
    "eth08-eth11",
    "1-24,1:1-48",
    "=ether1-wan1,mgmt",
  ])
    assert.equal(fold([...expandSelector(selector).names].reverse()), selector);
});

test("a spec with its own grammar gets ranges in that grammar", () => {
  const spec = String.raw`interface_range_regex: '^(?P<prefix>\D+)(?P<from>\d+)\.\.(?P<to>\d+)$'
ethernet_interfaces: { port1..8: { mtu: 1500 }, port4: { mtu: 9000 } }`;
  assert.match(
    printed("show a.yaml", { "a.yaml": spec }),
    /^ {2}port1\.\.3 +mtu=1500\n {2}port5\.\.8 +mtu=1500\n {2}port4 +mtu=9000\n/m,
  );
});

test("values of different types look different", () => {
  const spec = `ethernet_interfaces: { e1: { a: 10, b: "10", c: true, d: "true", e: "x y", f: [] } }`;
  assert.match(
    printed("show a.yaml", { "a.yaml": spec }),
    / a=10 b="10" c=true d="true" e="x y" f=\[\]\n/,
  );
});

test("columns stay aligned past long and wide cells, but not for one outlier", () => {
  const rows = ["A", "x".repeat(60), "端口", "y".repeat(200), "z"].map((cell) => [cell, "|"]);
  assert.deepEqual(
    aligned(rows).map((line) => line.indexOf("|")),
    [64, 64, 62, 204, 64],
  );
});

test("a spec with nothing in it says so", () => {
  assert.equal(cli(["show", "-"], { input: "{}" }).stdout, "Spec: no ports and no recipes\n");
});
