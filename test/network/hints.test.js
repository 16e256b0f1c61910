// People paste what a hint offers, so every offer must be accepted and mean what the input meant.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { load } from "js-yaml";
import { fold } from "../../src/network/selectors/fold.ts";
import { expandSelector } from "../../src/network/selectors/selector.ts";
import { run, tablesOf } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";
import { access, bridge, marked, trunk } from "./specs.js";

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

const VLANS = { 10: { name: "mgmt" }, "20-29": { name: "tenant-${vlan.id}" } };
const withList = (list, vlans) => marked({ vlans, ...bridge({ e1: trunk(list) }) });

async function onlyHint(spec) {
  const { diagnostics } = await run(spec, { tables: ["bridge_ports"] });
  assert.equal(diagnostics.length, 1, JSON.stringify(spec));
  return diagnostics[0].hint;
}

/** The VLANs that the offer for `list` gives, if there is an offer. */
async function offeredFor(list, vlans) {
  const hint = await onlyHint(withList(list, vlans));
  const offer = /(?:Did you mean|first:|Write) "?([\w-]+)"?(?:[.?]$| for no)/.exec(hint)?.[1];
  const options = { strict: true, tables: ["bridge_ports"] };
  return (
    offer && (await tablesOf(withList(offer, vlans), options)).bridge_ports["br/e1"].tagged_vlans
  );
}

test("a refused VLAN list is offered what it meant, or nothing", async () => {
  for (const [list, meant, vlans] of [
    ["1024-47", "1024-1047"],
    ["1000-05", "1000-1005"],
    ["110 to 9", "110-119"],
    ["29-20", "20-29"],
    ["1024-10", "10-1024"],
    ["4090-9", undefined],
    ["010", "10"],
    ["", ""],
    ["al", "1-4094"],
    ["mgnt", "10", VLANS],
    ["Tenant_21", "21", VLANS],
    ["tenant-22-tenant-20", "20-22", VLANS],
    ["tenant-30", undefined, VLANS],
    ["tenatn-30", undefined, VLANS],
    ["declard", "10,20-29", VLANS],
  ])
    assert.equal(await offeredFor(list, vlans), meant, list);
});

test("a range whose end is shortened is offered in full", async () => {
  const holds = async (first, more, digits) => {
    const [from, to] = [String(first), String(first + more)];
    fc.pre(from.slice(0, -digits) === to.slice(0, -digits));
    assert.equal(await offeredFor(`${from}-${to.slice(-digits)}`), `${from}-${to}`);
  };
  const between = (min, max) => fc.integer({ min, max });
  await fc.assert(
    fc.asyncProperty(between(1000, 4000), between(1, 94), between(1, 3), holds),
    fuzzing(40),
  );
});

const member = (settings) => bridge({ e1: { ...access(1), ...settings } });
const ofTrunk = (settings) => bridge({ e1: { ...trunk(1), ...settings } });
const bond = (settings) => ({ bond_interfaces: { bond1: { members: "e9", ...settings } } });
const routed = (settings) => ({
  ...bridge({}),
  vlan_interfaces: { v: { vlan_id: 1, ...settings } },
});

test("another vendor's word is offered the field that has its meaning and its value", async () => {
  for (const [place, typed, meant] of [
    [member, { shutdown: true }, { enabled: false }],
    [member, { shutdown: null }, { enabled: false }],
    [member, { shutdown: false }, { enabled: true }],
    [member, { disabled: "yes" }, { enabled: false }],
    [member, { disabled: "no" }, { enabled: true }],
    [member, { comment: 'desk "7", left' }, { description: 'desk "7", left' }],
    [member, { pvid: 10 }, { access: { vlan_id: 10 } }],
    [member, { vlan: 10 }, { access: { vlan_id: 10 } }],
    [member, { "voice-vlan": 30 }, { access: { voice_vlan_id: 30 } }],
    [ofTrunk, { tagged: "10,20" }, { trunk: { vlans: "10,20" } }],
    [ofTrunk, { allowed_vlans: [10, 20] }, { trunk: { vlans: [10, 20] } }],
    [ofTrunk, { native_vlan: 5 }, { trunk: { native_vlan_id: 5 } }],
    [ofTrunk, { drop_untagged: true }, { trunk: { drop_untagged: true } }],
    [bond, { slaves: "e1,e2" }, { members: "e1,e2" }],
    [bond, { mode: "802.3ad" }, { lacp: "active" }],
    [bond, { mode: "on" }, { lacp: "static" }],
    [bond, { mode: "active-backup" }, undefined],
    [(settings) => bridge({}, settings), { "vlan-filtering": "no" }, { vlan_aware: false }],
    [routed, { vlan: 10 }, { vlan_id: 10 }],
    [routed, { ip: "10.0.0.1/24" }, { address: "10.0.0.1/24" }],
  ]) {
    const hint = await onlyHint(marked(place(typed)));
    const offer = /^Write (.*?)(?:, (?:with|or) .*)?\.$/.exec(hint)?.[1];
    assert.deepEqual(offer && load(offer), meant, hint);
    if (!meant) continue;
    const spec = marked({
      bridge_members_defaults: place === ofTrunk ? trunk(1) : access(1),
      ...place(meant),
    });
    assert.deepEqual((await run(spec)).diagnostics, [], hint);
  }
});
