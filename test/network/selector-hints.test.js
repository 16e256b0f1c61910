// People paste what a hint offers, so every offer must be accepted and mean what the input meant.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { fold } from "../../src/network/selectors/fold.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { run, tablesOf } from "../support/engine.js";

const specWith = (selector) => ({ "tf-unfold": 2, ethernet_interfaces: { [selector]: {} } });

async function offersFor(selector) {
  const { diagnostics } = await run(specWith(selector));
  const hint = diagnostics.map((diagnostic) => diagnostic.hint).join(" ");
  return {
    codes: diagnostics.map(({ code }) => code),
    range: /Did you mean "(.*?)"\?/.exec(hint)?.[1],
    literal: /write "(=.*?)"\./.exec(hint)?.[1],
  };
}

async function assertClean(selector) {
  assert.deepEqual((await offersFor(selector)).codes, [], selector);
}

const MEANT = {
  "Ethernet2-3/1-4": "Ethernet[2-3]/[1-4]",
  "Ethernet51-53/1": "Ethernet[51-53]/1",
  "Ethernet51-3/1": "Ethernet[51-53]/1",
  "ge-0/0/{18-21}": "ge-0/0/[18-21]",
  "ge-0/0/{18..21}": "ge-0/0/[18-21]",
  "Eth(3-5)/(4-5)": "Eth[3-5]/[4-5]",
  "e(1,3)": "e[1,3]",
  "ether21-4": "ether[21-24]",
  "ether24-1": "ether[1-24]",
  "ether21-ether4": "ether[4-21]",
  "e[9-1/2]": "e[1-9/2]",
  "ether1..4": "ether[1-4]",
  "ether1\u2013ether4": "ether[1-4]",
  "ether1-ehter24": "ether[1-24]",
  "sfp28-1-12": "sfp28-[1-12]",
  "swp1-2s0-3": "swp[1-2]s[0-3]",
  "A1-B24": "[A-B][1-24]",
  "Gi1/0/1 -4": "Gi1/0/[1-4]",
  "Gi1/0/1-Gi2/0/48": "Gi[1-2]/0/[1-48]",
  "interface range Gi1/0/1-4": "Gi1/0/[1-4]",
  "ether5-10G": undefined,
  "ether1-sfp4": undefined,
  "e1-x3": undefined,
  "1-2-3": undefined,
  "Gi1/0/5-Gi2/0/10": undefined,
  "Ethernet1/1-2/4": undefined,
  "a[1,2]*": undefined,
};

test("a refused selector is offered the range that it meant, or none", async () => {
  for (const [selector, meant] of Object.entries(MEANT)) {
    const { codes, range, literal } = await offersFor(selector);
    assert.deepEqual([codes, range], [["invalid-selector"], meant], selector);
    if (range) await assertClean(range);
    assert.deepEqual([...expandSelector(literal).names], [selector]);
  }
});

test("a hyphen outside brackets gets a warning in both formats, wherever it stands", async () => {
  for (const selector of ["Ethernet2-3/[1-4]", "Ethernet[2-3]/1-4"]) {
    const { codes, range } = await offersFor(selector);
    assert.deepEqual([codes, range], [["unexpanded-range"], "Ethernet[2-3]/[1-4]"]);
    const { diagnostics } = await run({ ethernet_interfaces: { [selector]: {} } });
    assert.equal(diagnostics[0].code, "unexpanded-range");
  }
  for (const selector of ["qsfp28-1-[1-4]", "qsfp28-[1-2]-1", "ge-0/0/[0-3]", "e[1-2]-10G"])
    await assertClean(selector);
});

test("a comma in a literal name is reported, and can be escaped", async () => {
  const { codes, literal } = await offersFor("=stack link, left");
  assert.deepEqual(codes, ["unexpanded-range"]);
  const { ethernet_interfaces } = await tablesOf(specWith(literal));
  assert.deepEqual(Object.keys(ethernet_interfaces), ["stack link, left"]);
  assert.equal(fold(["stack link, left"]), literal);
  for (const selector of [literal, "=stack link,=left", "=to core, ether2", "=wan-1-2, lan"])
    await assertClean(selector);
});

test("ranges in the notation of other tools are offered as the same ports", async () => {
  const range = fc.tuple(fc.integer({ min: 0, max: 30 }), fc.integer({ min: 1, max: 4 }));
  const notation = fc.constantFrom(
    "a-b",
    "{a-b}",
    "{a..b}",
    "(a-b)",
    "<a-b>",
    "[a-b]",
    "[a..b]",
    "a\u2013b",
  );
  const type = fc.constantFrom("Ethernet", "ge-", "Gi1/", "swp");
  let offered = 0;
  const holds = async (prefix, parts) => {
    const spell = ([[from, more], form]) => form.replace("a", from).replace("b", from + more);
    const typed = prefix + parts.map(spell).join("/");
    const meant = prefix + parts.map(([ends]) => spell([ends, "[a-b]"])).join("/");
    const offer = (await offersFor(typed)).range;
    if (!offer) return;
    offered++;
    assert.deepEqual(expandSelector(offer).names, expandSelector(meant).names, typed);
    await assertClean(offer);
  };
  const parts = fc.array(fc.tuple(range, notation), { minLength: 1, maxLength: 3 });
  await fc.assert(fc.asyncProperty(type, parts, holds), { seed: 9, numRuns: 300 });
  assert.ok(offered > 200, `only ${offered} offers`);
});

test("whatever is offered for any text is accepted", async () => {
  const piece = fc.constantFrom(
    "e",
    "Gi",
    "1",
    "2",
    "10",
    "03",
    "-",
    "-",
    "/",
    "[",
    "]",
    "{",
    "}",
    " ",
    "..",
  );
  let offered = 0;
  const holds = async (pieces) => {
    const typed = pieces.join("").trim();
    const { codes, range, literal } = await offersFor(typed);
    if (range) await assertClean(range);
    if (literal) await assertClean(literal);
    if (range && codes.length > 0) offered++;
  };
  await fc.assert(fc.asyncProperty(fc.array(piece, { minLength: 3, maxLength: 7 }), holds), {
    seed: 9,
    numRuns: 1500,
  });
  assert.ok(offered > 5, `only ${offered} offers`);
});
