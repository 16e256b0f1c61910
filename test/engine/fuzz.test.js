// Any input ends in a result or a diagnostic.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { Fault } from "../../src/core/diagnostics/fault.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { parseVlanList } from "../../src/network/vlans/vlan-list.ts";
import { formatSarif } from "../../src/report/diagnostics/sarif.ts";
import { formatText } from "../../src/report/diagnostics/text.ts";
import { expandedTables, run } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";

const soup = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));

function endsWell(parse, isSound) {
  return (text) => {
    try {
      assert.ok(isSound(parse(text)));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      assert.ok(error.message && error.hint);
    }
  };
}

async function assertEndsWell(spec, files) {
  const { result, diagnostics } = await run(spec, { files, maxRows: 5000 });
  assert.equal(
    !result,
    diagnostics.some(({ severity }) => severity === "error"),
  );
  assert.doesNotMatch(formatText(diagnostics, false), /undefined|\[object |NaN/);
  JSON.parse(formatSarif({ diagnostics, layers: [] }));
  if (result) JSON.parse(expandedTables(result.tables));
}

test("selectors", () => {
  const text = soup(
    ..."-,[]!=/:. 019eA*",
    "ether",
    "sfp28-",
    " to ",
    " - ",
    "[1-3]",
    "99999999999",
    "\u2013",
  );
  const isSound = ({ names }) => names.size > 0 && !names.has("");
  fc.assert(fc.property(text, endsWell(expandSelector, isSound)), fuzzing(10_000));
});

test("VLAN lists", () => {
  const text = soup(..."-, 019", "4094", " to ", "all", "none", " except ", "mgmt");
  const names = { known: new Map([["mgmt", 1]]), get: () => [[10, 10]] };
  const isSound = (runs) =>
    runs.every(
      ([first, last], i) => first >= (runs[i - 1]?.[1] ?? -1) + 2 && first <= last && last <= 4094,
    );
  fc.assert(
    fc.property(
      text,
      endsWell((list) => parseVlanList(list, names), isSound),
    ),
    fuzzing(10_000),
  );
});

test("real specs with slips of the hand", async () => {
  const folder = "test/fixtures/clean";
  const files = Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "utf8")]),
  );
  const insert = fc.constantFrom(
    "",
    "",
    ..."\n\t -:,[]{}&*!|>'\"#?\0\u00a0",
    "\n  ",
    "<<: ",
    "*uplink",
    "---\n",
    "null",
    "!!int ",
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), insert), { minLength: 1, maxLength: 3 });
  const holds = (name, changes) => {
    const edit = (text, [at, cut, added]) =>
      text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut);
    return assertEndsWell(`extends: ${name}`, {
      ...files,
      [name]: changes.reduce(edit, files[name]),
    });
  };
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(files)), edits, holds),
    fuzzing(600),
  );
});

test("data of any shape under the spec's own keys", async () => {
  const key = fc.constantFrom(
    ..."ethernet_interfaces bridge_interfaces bridge_members_defaults bridge_interfaces_defaults vlan_names members mode access trunk vlans vlan_id absent mtu e1 e1-e3 e2-e4 br".split(
      " ",
    ),
    ..."tables each key value let load file extends vars lint ignore code interface_range_regex __proto__".split(
      " ",
    ),
  );
  const scalar = fc.constantFrom(
    null,
    true,
    1,
    1500,
    "",
    "access",
    "trunk",
    "none",
    "e1",
    "x in br",
    "${x}",
    "spec.json",
  );
  const { map } = fc.letrec((tie) => ({
    map: fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    value: fc.oneof({ maxDepth: 6 }, scalar, fc.array(tie("value"), { maxLength: 2 }), {
      arbitrary: tie("map"),
      weight: 4,
    }),
  }));
  const spec = fc.oneof(
    map,
    map.map((members) => ({ bridge_interfaces: { br: { members } } })),
  );
  await fc.assert(
    fc.asyncProperty(spec, (data) => assertEndsWell(data)),
    fuzzing(800),
  );
});
