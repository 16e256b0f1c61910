import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { compare } from "../../src/report/diff/compare.ts";
import { valueChange } from "../../src/report/diff/field-changes.ts";
import { diffMarkdown } from "../../src/report/diff/markdown.ts";
import { cli } from "../support/cli.js";
import { run } from "../support/engine.js";
import { LAYERS, printed } from "./specs.js";

/** What GitHub takes in one comment. */
const COMMENT = 65_536;

const diff = (line, options) => cli(["diff", ...line.split(" ")], { files: LAYERS, ...options });

async function compared(before, after) {
  return compare((await run(before)).result, (await run(after)).result);
}

test("it counts keys, folds ports and lists destroys first, recipes included", () => {
  assert.equal(
    printed("diff old.yaml new.yaml --table port_vlans --table users.shards"),
    `6 keys to destroy, 1 to move, 1 to change, 46 to add, in 2 tables
  TABLE       DESTROY  MOVE  CHANGE  ADD
  port_vlans        5     0       0   45
  users             1     1       1    1
  Where for_each uses the table's shards, a row that moves is destroyed and added again.

Ports
  ether7-ether10: -VLAN 40; +VLAN 300-310
  ether11: leaves br1
  ether12: interface removed
  ether5-ether6,ether8: mtu 9000 -> 9100
  ether7: mtu 9216 -> 9100
  ether13: new interface (mtu=1500); joins br1 (access, untagged 10)

Bridges
  br1: mtu unset -> 1500

Destroy 5 keys in port_vlans
  - br1/{ether7-ether10}/40
  - br1/ether11/10

Destroy 1 key in users
  - cy

Move 1 key in users
  -/+ bob: shard dev -> admin

Change 1 key in users
  ~ bob: role dev -> admin

Add 45 keys in port_vlans
  + br1/{ether7-ether10}/{300-310}
  + br1/ether13/10

Add 1 key in users
  + di
`,
  );
});

test("Markdown puts every destroy before any change or add, and leaves those open", () => {
  const page = printed("diff old.yaml new.yaml --format markdown");
  const lists = [...page.matchAll(/^<details( open)?><summary>(\w+)/gm)];
  assert.match(
    lists.map(([, open = "", action]) => `${action}${open},`).join(""),
    /^(Destroy open,){6}Move open,(Change,){6}(Add,){6}$/,
  );
  assert.match(page, /^! br1\/10: untagged -ether11 \+ether13$/m);
  assert.doesNotMatch(page, /…/);
});

test("JSON has every key", () => {
  const { summary, ports, bridges, tables } = JSON.parse(
    printed("diff old.yaml new.yaml --format json"),
  );
  assert.deepEqual(tables.users, {
    destroy: ["cy"],
    move: [{ key: "bob", from: "dev", to: "admin" }],
    change: ["bob"],
    add: ["di"],
  });
  assert.deepEqual(ports[0], {
    selector: "ether7-ether10",
    changes: ["-VLAN 40", "+VLAN 300-310"],
  });
  assert.deepEqual(bridges, [{ name: "br1", changes: ["mtu unset -> 1500"] }]);
  for (const action of ["destroy", "move", "change", "add"])
    assert.equal(summary[action], Object.values(tables).flatMap((keys) => keys[action]).length);
});

test("--exit-code is 1 only if a row differs, however the spec is written", () => {
  const files = {
    "a.yaml": "ethernet_interfaces: { e1-e2: { mtu: 9000 } }",
    "b.json": '{"ethernet_interfaces": {"e2": {"mtu": "9000"}, "e1": {"mtu": 9000}}}',
    "c.yaml": "ethernet_interfaces: { e1-e2: { mtu: 9001 } }",
  };
  const { status, stdout } = diff("a.yaml b.json --exit-code", { files });
  assert.deepEqual([status, stdout], [0, "No keys to destroy, change or add\n"]);
  assert.equal(diff("a.yaml c.yaml --exit-code", { files }).status, 1);
  assert.equal(diff("a.yaml c.yaml --exit-code --table port_vlans", { files }).status, 0);
});

test("an unknown table gets a suggestion", () => {
  const { status, stderr } = diff("old.yaml new.yaml --table user");
  assert.equal(status, 2);
  assert.match(stderr, /Did you mean "users"\?/);
});

test("a new spec is compared with {} on stdin", () => {
  const { stdout, stderr } = diff("- old.yaml", { input: "{}" });
  assert.match(stdout, /^0 keys to destroy, 0 to change, \d+ to add, in 7 tables\n/);
  assert.equal(stderr, "");
});

test("a variable may belong to one spec only, but not to neither", () => {
  const options = {
    input: "tables: { t: { each: i in range(1) } }",
    files: { "b.yaml": "tables: { t: { each: i in range(var.n) } }" },
  };
  assert.match(diff("- b.yaml --var n=3", options).stdout, /^0 keys to destroy, .* 2 to add/);
  const { status, stderr } = diff("- b.yaml --var n=3 --var slip=1", options);
  assert.equal(status, 1);
  assert.match(stderr, /unknown-variable.*slip/);
});

test("a VLAN that only gains or loses its tag is neither lost nor gained", async () => {
  const spec = (member) => ({ bridge_interfaces: { br1: { members: { e1: member } } } });
  const access = spec({ mode: "access", access: { vlan_id: 10 } });
  const trunk = spec({ mode: "trunk", trunk: { vlans: 10 } });
  assert.deepEqual((await compared(access, trunk)).ports, [
    {
      subject: "e1",
      changes: ["mode access -> trunk", "untagged VLAN 10 -> none", "VLAN 10 now tagged"],
      isLoss: false,
    },
  ]);
  assert.deepEqual((await compared(trunk, access)).ports[0].changes, [
    "mode trunk -> access",
    "untagged VLAN none -> 10",
  ]);
});

test("a long list shows the items that go and come, unless its order changes", () => {
  assert.equal(valueChange(["a", "b", "c", "d"], ["a", "c", "d", "e"]), "-b +e");
  assert.equal(valueChange([1, 2, 3], [3, 2, 1, 4]), "[1,2,3] -> [3,2,1,4]");
  assert.equal(valueChange([1, 2, 3], [1, 2, 3, 3]), "[1,2,3] -> [1,2,3,3]");
});

test("the whole rack is replaced in a short comment, with nothing left out", () => {
  const rack = readFileSync("terraform-examples/rack/rack.yaml", "utf8");
  const files = { "a.yaml": rack, "b.yaml": rack.replace("br1:", "br2:") };
  const page = printed("diff a.yaml b.yaml --format markdown", files);
  assert.ok(page.length < 4000);
  assert.match(page, /Destroy 36,864 keys in <code>port_vlans/);
  assert.ok(page.includes("\n- br1/{ether1-ether16,sfp-sfpplus1-sfp-sfpplus2}/{1024-3071}\n"));
  assert.doesNotMatch(page, /…/);
});

const many = (count, entry) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));
const WORST_CASES = {
  "ports that share nothing": (n) => ({
    ethernet_interfaces: many(800, (i) => [`e${i}`, { comment: `${"|".repeat(20)}${i + n}` }]),
  }),
  "long keys of wide characters": (n) => ({
    tables: { t: { each: "i in range(100)", key: `${n}${"😀".repeat(300)}\${i}` } },
  }),
  "many tables": (n) => ({ tables: many(400, (i) => [`t${n}_${i}`, { each: "i in range(3)" }]) }),
};

for (const [name, spec] of Object.entries(WORST_CASES)) {
  test(`Markdown fits in a comment, and says what it leaves out: ${name}`, async () => {
    const page = diffMarkdown(await compared(spec(1), spec(2)));
    assert.ok(Buffer.byteLength(page) <= COMMENT, `${Buffer.byteLength(page)} bytes`);
    assert.match(page, /^… and [\d,]+ more .*^Shortened to fit a comment/ms);
    assert.equal(page.match(/<details/g).length, page.match(/<\/details>/g).length);
  });
}

test("a shortened list counts the keys that it hides, and keeps more destroys than adds", async () => {
  const spec = (first) => ({ tables: { t: { each: `i in range(${first}, ${first + 9000})` } } });
  const page = diffMarkdown(await compared(spec(100_000), spec(200_000)));
  const hidden = [...page.matchAll(/^… and ([\d,]+) more keys/gm)];
  const shown = [/^- /gm, /^\+ /gm].map((sign) => page.match(sign).length);
  assert.deepEqual(
    hidden.map(([, count], i) => Number(count.replace(",", "")) + shown[i]),
    [9000, 9000],
  );
  assert.ok(shown[0] > shown[1]);
});
