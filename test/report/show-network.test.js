import assert from "node:assert/strict";
import { test } from "node:test";
import { showMarkdown } from "../../src/report/show/markdown.ts";
import { sheetsOf } from "../../src/report/show/sheets-of.ts";
import { showText } from "../../src/report/show/text.ts";
import { cli } from "../support/cli.js";
import { edited, NETWORK, resultOf } from "./specs.js";

const shown = async (spec, device) => showText(sheetsOf(await resultOf(spec, device)), false);
const markdown = async (spec) => showMarkdown(sheetsOf(await resultOf(spec)));
const diagram = async (spec) => /^```mermaid\n(.*?)\n```$/ms.exec(await markdown(spec))[1];

const link = (a, aPorts, b, bPorts) => ({
  a: { device: a, ports: aPorts },
  b: { device: b, ports: bPorts },
});
const cabled = (devices, links) => ({
  "tf-unfold": 2,
  ethernet_interfaces: { "e1-e30": {} },
  devices: Object.fromEntries(devices.map((name) => [name, {}])),
  links,
});

test("like devices share each sheet that is the same for them", async () => {
  const layer = "  tor2: { ethernet_interfaces: { ether24: { mtu: 9000 } } }\n  core:\n";
  const text = await shown(edited(NETWORK, { "  core:\n": layer }));
  assert.deepEqual(text.match(/^\S.*(?=:)/gm), [
    "Devices",
    "Links",
    "VLANs on core,tor[1-4]",
    "Bridge br1 on core",
    "Bonds on core",
    "Bridge br1 on tor[1-4]",
    "Bonds on tor[1-4]",
    "Interfaces on tor[1,3-4]",
    "Interfaces on tor2",
    "VLAN interfaces",
  ]);
  assert.match(text, /^ {2}tor3 +mgmt +10 \(mgmt\) +br1 +10\.0\.10\.13\/24 +management=true$/m);
  assert.match(text, /^ {2}br1 +trunk \(CPU\) +- +10$/m);
  assert.match(text, /^ {2}ether17-ether24 +- +unused +enabled=false$/m);
});

test("a template stands for its values only where the names are all that differ", async () => {
  assert.match(await shown(NETWORK, "tor2"), /ether1-ether16 .*"tor2 desk \$\{port\.number\}"/);
  const text = await shown(`tf-unfold: 2
ethernet_interfaces: { e1: { description: "\${var.site} \${port.name}" } }
devices: { a: { vars: { site: north } }, b: { vars: { site: south } } }`);
  assert.match(text, /on a:.*"north e1".*on b:.*"south e1"/s);
});

test("bonds share a line only while their members follow each other", async () => {
  const members = { bond1: "e1-e2", bond2: "e3-e4", bond3: "e7-e8", bond4: "e5-e6", bond5: "e9" };
  const bonds = Object.entries(members).map(([name, members]) => [name, { members }]);
  const spec = { "tf-unfold": 2, bond_interfaces: Object.fromEntries(bonds) };
  assert.deepEqual(sheetsOf(await resultOf(spec))[0].rows, [
    ["bond1-bond3", "e1-e4,e7-e8 (2 each)", "active"],
    ["bond4", "e5-e6", "active"],
    ["bond5", "e9", "active"],
  ]);
});

test("cables that cross have lines of their own", async () => {
  const spec = cabled(["a", "b"], [link("a", "e1-e4", "b", "e3-e4,e1-e2")]);
  assert.deepEqual(sheetsOf(await resultOf(spec))[1].rows, [
    ["a", "e1-e2", "b", "e3-e4"],
    ["a", "e3-e4", "b", "e1-e2"],
  ]);
});

test("in the diagram, a name is never Mermaid's syntax", async () => {
  const name = 'x"<b>`|$$;#';
  assert.equal(
    await diagram(cabled(["end", name], [link("end", "e1", name, "e2")])),
    `graph LR
  d0["end"]
  d1["x#34;#60;b#62;#96;#124;#36;#36;#59;#35;"]
  d0 ---|"e1 to e2"| d1`,
  );
});

test("a large network is drawn with its like devices in one box, from the core outwards", async () => {
  const links = [
    link("agg[1-3]", "e1-e20", "tor[1-60]", "e1"),
    link("z", "e1-e3", "agg[1-3]", "e30"),
  ];
  const text = await diagram(cabled(["agg[1-3]", "tor[1-60]", "z"], links));
  const boxes = new Map(
    [...text.matchAll(/(d\d+)\["(.*)"\]/g)].map(([, id, label]) => [id, label]),
  );
  const lines = [...text.matchAll(/(d\d+) \S+\|"(.*)"\| (d\d+)/g)].map(([, from, label, to]) =>
    [boxes.get(from), label, boxes.get(to)].join(" | "),
  );
  assert.equal(lines.length, 6);
  assert.ok(lines.includes("agg2 | 20 links | tor#91;21-40#93;<br>20 devices"), text);
  assert.ok(lines.includes("z | e2 to e30 | agg2"), text);
});

test("a network that Mermaid would refuse is listed and not drawn", async () => {
  const page = await markdown(cabled(["s[1-300]"], [link("s[1-299]", "e1", "s[2-300]", "e2")]));
  assert.doesNotMatch(page, /mermaid/);
  assert.match(page, /too many links to draw.*\| `s299` \| `e1` \| `s300` \| `e2` \|/s);
});

test("explain and the front panel ask which device", () => {
  for (const line of ["explain n.yaml ether1", "show n.yaml --format svg"]) {
    const { status, stdout, stderr } = cli(line.split(" "), { files: { "n.yaml": NETWORK } });
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /Add --device with one of core,tor\[1-4\]\./);
  }
});
