import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { stackOf } from "../../src/report/panel/banks.ts";
import { rolesOf } from "../../src/report/panel/roles.ts";
import { panelSvg } from "../../src/report/panel/svg.ts";
import { pixelsOf } from "../../src/report/panel/xml.ts";
import { portsOf } from "../../src/report/port.ts";
import { cli } from "../support/cli.js";
import { run } from "../support/engine.js";
import { ROOT } from "../support/scratch.js";
import { NETWORK, resultOf } from "./specs.js";

const access = (vlan_id) => ({ mode: "access", access: { vlan_id } });
const trunk = (vlans) => ({ mode: "trunk", trunk: { vlans } });

async function resolved(bridges) {
  const entries = Object.entries(bridges).map(([name, members]) => [name, { members }]);
  return (await run({ bridge_interfaces: Object.fromEntries(entries) })).result.ports;
}

/** The box of each text in the picture, in its own coordinates. */
function textBoxes(svg) {
  const origins = [[0, 0]];
  const boxes = [];
  for (const [, tag, attributes, text] of svg.matchAll(/<(g|\/g|text)\b([^>]*)>([^<]*)/g)) {
    const number = (pattern) => Number(pattern.exec(attributes)?.[1] ?? 0);
    const [x, y] = origins.at(-1);
    if (tag === "/g") origins.pop();
    if (tag === "g") origins.push([x + number(/\(([\d.]+)/), y + number(/([\d.]+)\)/)]);
    if (tag !== "text" || text === "") continue;
    const size = number(/font-size="(\d+)/);
    const width = pixelsOf(text, size);
    const left = x + number(/ x="([\d.]+)/) - (attributes.includes("middle") ? width / 2 : 0);
    const bottom = y + number(/ y="([-\d.]+)/);
    boxes.push({ text, left, right: left + width, top: bottom - 0.8 * size, bottom });
  }
  return boxes;
}

test("docs/guides/panel.svg is current (docs/guides/office.yaml says how to draw it again)", () => {
  const { stdout, stderr } = cli(["show", "docs/guides/office.yaml", "--format", "svg"], {
    cwd: ROOT,
  });
  assert.equal(stderr, "");
  assert.equal(readFileSync("docs/guides/panel.svg", "utf8"), stdout);
});

for (const count of [8, 26, 52, 100]) {
  test(`${count} ports are all drawn, and no text leaves the picture or meets another`, async () => {
    const ports = await resolved({
      br1: { [`ether1-ether${count - 2}`]: access(10), "ether2,ether5": access(4094) },
      br2: { "sfp-sfpplus1-sfp-sfpplus2": trunk(Array.from({ length: 300 }, (_, i) => 2 * i + 1)) },
    });
    const svg = panelSvg(ports, "a long name ".repeat(20));
    assert.equal(svg.match(/<title>(?:ether|sfp)/g).length, count);
    const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg).slice(1).map(Number);
    const boxes = textBoxes(svg);
    assert.ok(boxes.length > 2 * count);
    for (const [i, a] of boxes.entries()) {
      assert.ok(a.left > 0 && a.right < width && a.top > 0 && a.bottom < height, a.text);
      const meets = (b) =>
        a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      assert.equal(boxes.slice(i + 1).find(meets), undefined, a.text);
    }
  });
}

test("no two roles differ only in colour", async () => {
  const members = (port) => ({
    ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [port + i, access(i + 1)])),
    [`${port}20`]: trunk(1),
    [`${port}21`]: trunk(2),
    [`${port}22`]: null,
  });
  const roles = rolesOf(portsOf(await resolved({ a: members("a"), b: members("b") })), String);
  assert.equal(
    new Set(roles.map(({ kind, label, letter }) => [kind, label, letter].join())).size,
    30,
  );
});

test("each member of a stack has its own unit, with its uplinks on the right", async () => {
  const ports = await resolved({ sw: { "Po1,sw,Fo[1-2]/1/[1-2],Gi[1-2]/0/[1-24]": access(1) } });
  assert.deepEqual(
    stackOf(portsOf(ports)).map((banks) => banks.map(({ caption }) => caption)),
    [
      ["Gi1/0/", "Fo1/1/"],
      ["Gi2/0/", "Fo2/1/", "Po", "CPU"],
    ],
  );
});

test("the heading says when there are no ports, or too many to draw", async () => {
  assert.match(panelSvg(undefined, "a"), /<title>a: No ports<\/title>/);
  const svg = panelSvg(await resolved({ br1: { "e1-e2049": null } }), "a");
  assert.match(svg, /<title>a: 2,049 ports \(2,048 drawn\)/);
});

test("a bond's ports are drawn in its role with its number, and unused ports apart", async () => {
  const tor = panelSvg((await resultOf(NETWORK, "tor1")).ports, "tor1");
  assert.match(tor, /<title>tor1: 26 ports · 1 bond · /);
  assert.match(tor, /<title>sfp-sfpplus2: Trunk, tagged 10,20,30,1024-1027; in bond1</);
  assert.match(tor, /<title>ether17: Unused; enabled=false</);
  assert.match(tor, /<title>ether1: Access 20 \(staff\), voice 30 \(phones\);/);
  assert.doesNotMatch(tor, /<title>bond1/);

  const core = panelSvg((await resultOf(NETWORK, "core")).ports, "core");
  const marks = core.matchAll(/<title>sfp\d.*?font-size="9" font-weight="bold">(\d)</g);
  assert.equal([...marks].map(([, number]) => number).join(""), "11223344");
});
