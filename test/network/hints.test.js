// People paste what a hint offers, so every offer must be accepted and mean what the input meant.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { load } from "js-yaml";
import { run, tablesOf } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";
import { access, bridge, marked, trunk } from "./specs.js";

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
