import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf, tablesOf } from "../../support/engine.js";

const [P1, P2] = ["GigabitEthernet1/0/1", "GigabitEthernet1/0/2"];
const ACCESS = { mode: "access", access: { vlan_id: 10 } };
const trunk = (settings) => ({ mode: "trunk", trunk: settings });
const specWith = (members, rest) => ({
  "tf-unfold": 2,
  platform: "iosxe",
  bridge_interfaces: { bridge: { members } },
  ...rest,
});

/** The rows of a table, without the arguments that are null or false. */
async function rowsOf(type, spec) {
  const { [type]: rows } = await tablesOf(spec, { tables: [type] });
  const set = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value));
  return Object.fromEntries(Object.entries(rows).map(([key, row]) => [key, set(row)]));
}

test("a switchport has its VLANs as the device writes them back", async () => {
  const cases = [
    [{ mode: "access", access: { vlan_id: 1, voice_vlan_id: 30 } }, { voice_vlan: "30" }],
    [trunk({ vlans: "10-11,20-22" }), { trunk_allowed_vlans: "10,11,20-22" }],
    [trunk({ native_vlan_id: 1, vlans: "all" }), {}],
    [trunk({ vlans: "none" }), { trunk_allowed_vlans_none: true }],
    [
      trunk({ native_vlan_id: 9, vlans: 20 }),
      { trunk_native_vlan: 9, trunk_allowed_vlans: "9,20" },
    ],
    [
      trunk({ native_vlan_id: 9, drop_untagged: true, vlans: 20 }),
      { trunk_native_vlan: 9, trunk_allowed_vlans: "20" },
    ],
  ];
  for (const [member, vlans] of cases) {
    const identity = { type: "GigabitEthernet", name: "1/0/1", [`mode_${member.mode}`]: true };
    assert.deepEqual(await rowsOf("iosxe_interface_switchport", specWith({ [P1]: member })), {
      [`bridge/${P1}`]: { ...identity, ...vlans },
    });
  }
});

test("a port takes settings from its membership, and from its bond", async () => {
  const spec = specWith(
    { [P1]: { ...ACCESS, enabled: false, description: "desk" }, "Port-channel3": ACCESS },
    { bond_interfaces: { "Port-channel3": { members: P2, lacp: "static", mtu: 9000 } } },
  );
  const type = "GigabitEthernet";
  assert.deepEqual(await rowsOf("iosxe_interface_ethernet", spec), {
    [P1]: { type, name: "1/0/1", description: "desk", shutdown: true },
    [P2]: { type, name: "1/0/2", mtu: 9000, channel_group_number: 3, channel_group_mode: "on" },
  });
});

test("the VLANs that are built in have no row", async () => {
  const spec = specWith({ [P1]: ACCESS }, { vlans: { "1,1002-1005": {}, 10: { name: "staff" } } });
  assert.deepEqual(await rowsOf("iosxe_vlan", spec), { 10: { vlan_id: 10, name: "staff" } });
});

test("what the provider or the device would refuse or ignore is reported on its setting", async () => {
  const own = (settings) => ({ ethernet_interfaces: { [P1]: settings } });
  const odd = Array.from({ length: 60 }, (_, i) => 2001 + 2 * i).join();
  const routed = (...addresses) => ({
    vlan_interfaces: Object.fromEntries(
      addresses.map((address, i) => [`v${i}`, { vlan_id: 10 + i, address }]),
    ),
  });
  const withExtra = (extra) => ({ [P1]: { ...ACCESS, extra } });
  const twoBridges = {
    bridge_interfaces: { a: { members: { [P1]: ACCESS } }, b: { members: { [P2]: ACCESS } } },
  };
  const cases = [
    [{ "Gi1/0/1": ACCESS }, {}, "unsupported-setting", "Gi1/0/1"],
    [{ "FastEthernet0/1": ACCESS }, {}, "unsupported-setting", "FastEthernet0/1"],
    [
      { bond1: ACCESS },
      { bond_interfaces: { bond1: { members: P1 } } },
      "unsupported-setting",
      "bond1",
    ],
    [{}, twoBridges, "unsupported-setting", '"b"'],
    [{ [P1]: trunk({ vlans: "all" }) }, {}, "unsupported-setting", "trunk"],
    [
      { [P1]: { ...ACCESS, enabled: true } },
      own({ enabled: false }),
      "unsupported-setting",
      "enabled",
    ],
    [{ [P1]: ACCESS }, own({ description: "x".repeat(201) }), "unsupported-setting", "xxx"],
    [{ [P1]: ACCESS }, { vlans: { 1: { name: "old" }, 10: {} } }, "unsupported-setting", "name"],
    [{ [P1]: { ...ACCESS, extra: { mab: true } } }, {}, "unknown-argument", "mab"],
    [{ [P1]: ACCESS }, own({ extra: { load_interval: 5 } }), "invalid-argument", "5"],
    [{ [P1]: ACCESS }, own({ name: "uplink" }), "ignored-setting", "name"],
    [
      { [P1]: ACCESS },
      { ethernet_interfaces_defaults: { mtu: 9000 } },
      "ignored-setting",
      "defaults",
    ],
    [
      {},
      { ...own({ mtu: 1500 }), bond_interfaces: { "Port-channel1": { members: P1, mtu: 9000 } } },
      "ignored-setting",
      "mtu",
    ],
    [{}, { vlan_interfaces: { Vlan20: { vlan_id: 10 } } }, "ignored-setting", "Vlan20"],
    [{}, routed("10.0.1.0/31", "10.0.0.255/24"), "unsupported-setting", "10.0.0.255"],
    [{}, routed("10.0.0.1/23", "10.0.2.1/24", "10.0.1.1/24"), "unsupported-setting", "10.0.1.1"],
    [withExtra({ mode_trunk: true }), {}, "unsupported-setting", "mode_trunk"],
    [withExtra({ speed_100: true, speed_1000: true }), {}, "unsupported-setting", "speed_1000"],
    [withExtra({ access_vlan: 4095 }), {}, "invalid-argument", "4095"],
    [withExtra({ trunk_allowed_vlans: "9-1" }), {}, "invalid-argument", "9-1"],
    [{ [P1]: trunk({ vlans: odd }) }, {}, "long-vlan-list", "trunk"],
  ];
  for (const [members, rest, code, text] of cases) {
    const faults = await faultsOf(specWith(members, rest));
    assert.equal(faults.length, 1, faults.join("\n"));
    assert.match(faults[0], RegExp(`^${code} .*${text}`));
  }
});
