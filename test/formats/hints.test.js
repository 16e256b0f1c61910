// Every spelling or option that a hint offers is accepted, and means what the input meant.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { fuzzing } from "../support/fuzzing.js";
import { loadSheet } from "./sheet.js";
import { load } from "./yaml-file.js";

async function assertReads(yaml, json) {
  for (const format of [1, 2]) {
    const found = await load(yaml, format);
    assert.deepEqual([found.json, found.said], [json, []], yaml);
  }
}

test("a scalar's hint offers both the number or bool and the text", async () => {
  // As Terraform's yamldecode reads each.
  const MEANT = [
    ...["0.50 0.5", "1.10 1.1", "-1.00 -1", "010 10", "08 8", "09.5 9.5", "0o17 15", "0x10 16"],
    ...["1e3 1000", "1e-7 0.0000001", "+5 5", ".5 0.5", "5. 5", "off false", "Y true"],
  ];
  for (const [typed, meant] of MEANT.map((pair) => pair.split(" "))) {
    for (const format of [1, 2]) {
      const { hint } = await load(`a: ${typed}`, format);
      const [, other, text] = /write (\S+)\. For the text.*: (".*")\.$/.exec(hint);
      await assertReads(`[${other}, ${text}]`, `[${meant},"${typed}"]`);
    }
  }
  for (const long of [`0${"1".repeat(90)}`, `1.${"1".repeat(90)}0`])
    assert.doesNotMatch((await load(`a: ${long}`)).hint, /11/);
});

test("a key with no space after its colon gets the entry that was meant", async () => {
  for (const [typed, json] of [
    ["size:2", "2"],
    ["size:a:b", '"a:b"'],
    ["size:#fff", '"#fff"'],
    ["size:>=2", '">=2"'],
    ["size:-", '"-"'],
    ['size:"2"', '"2"'],
  ]) {
    const { hint } = await load(`- size: 1\n- ${typed}\n`);
    await assertReads(/^Write (.*), with a space/.exec(hint)[1], `{"size":${json}}`);
  }
});

test("two << lines get the one line that merges them as yamldecode does", async () => {
  for (const [second, list, merged] of [
    ['{"q":2}', "[*x, *y]", '{"p":1,"q":2}'],
    ['{"p":2}', "[*y, *x]", '{"p":2}'],
  ]) {
    const anchors = `- &x {p: 1}\n- &y ${second}\n`;
    const { said, hint } = await load(`${anchors}- <<: *x\n  <<: *y\n`);
    assert.deepEqual([said, /<<: (\[.*\])/.exec(hint)[1]], [["error duplicate-key <<"], list]);
    await assertReads(`${anchors}- <<: ${list}`, `[{"p":1},${second},${merged}]`);
  }
});

test("the example in the hint of a syntax error is the input, mended", async () => {
  for (const [yaml, example, json] of [
    ["[ge,xe]-0/0/0: 1", /".*":/, '{"[ge,xe]-0/0/0":null}'],
    ["a: 1\n[1-4]: 1", /".*":/, '{"[1-4]":null}'],
    ["{name: ${app.name}}", /\{name.*\}/, '{"name":"${app.name}"}'],
    ["{vlans: 10,20}", /\{.*\}/, '{"vlans":"10,20"}'],
    ["a: 1\nmtu 9216\nb: 2", /(?<=")mtu.*(?=")/, '{"mtu":9216}'],
    ["\x1b\n", /".*"/, '"\\u001b"'],
  ])
    await assertReads(example.exec((await load(yaml)).hint)[0], json);

  const [cell] = /".*"/.exec((await loadSheet('name\n"19" rack"\n')).text);
  assert.deepEqual((await loadSheet(`name\n${cell}\n`)).rows, [{ name: '19" rack' }]);
});

test("the option that confirms a guess about a sheet changes no row, and ends the warning", async () => {
  const line = fc.constantFrom(
    ...["Hosts", "Hosts, January", "All hosts;", "# by Kim", "", "name,site", "name;site"],
    ...["name, site", "a;b, c", "1;2, 5", "web,north", "db;south", "80;443", "x\ty", "Ko\xe8evje"],
  );
  let confirmed = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 2, maxLength: 3 }), async (lines) => {
      const content = Buffer.from(`${lines.join("\r\n")}\r\n`, "latin1");
      const { rows, text } = await loadSheet(content);
      const offers = [...text.matchAll(/confirm it under load: \{file: \.\.\., (.*?)\}\./g)];
      if (!rows || offers.length === 0) return;
      const options = {};
      for (const [, pairs] of offers)
        Object.assign(options, JSON.parse((await load(`{${pairs}}`)).json));
      const settled = await loadSheet(content, { options });
      assert.deepEqual(settled.rows, rows);
      assert.doesNotMatch(settled.text, /confirm it/);
      confirmed++;
    }),
    fuzzing(150),
  );
  assert.ok(confirmed > 10, `only ${confirmed} sheets were in doubt`);
});

test("no header_row is offered that would lose the rows above a total or a typo", async () => {
  for (const sheet of ["name,\nweb,\n,\nTotal,two\n", "name,on\nweb;yes\n", "name\na,b\nc\n"]) {
    const { rows, text } = await loadSheet(sheet);
    assert.equal(rows, undefined);
    assert.doesNotMatch(text, /header_row: \d/, sheet);
  }
});
