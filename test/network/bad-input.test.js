// Each mistake gives one diagnostic, on its line, with the other line where there are two.
import assert from "node:assert/strict";
import { test } from "node:test";
import { diagnosticsOf } from "./specs.js";

const DESK = "{ mode: access, access: { vlan_id: 1 } }";
const members = (...lines) => `
bridge_interfaces:
  br:
    members:${lines.map((line) => `\n      ${line}`).join("")}`;
const uplink = (vlans) =>
  `bridge_interfaces: { br: { members: { s1: { mode: trunk, trunk: { vlans: ${vlans} } } } } }`;
const managed = (address) =>
  `vlan_interfaces: { m: { vlan_id: 10, address: "${address}", management: true } }`;

/** Title -> the spec from its second line on, the diagnostic with its lines, and some of its words. */
const CASES = {
  "a port that the switch does not have": [
    `\nphysical_ports: e1-e24${members(`e1-e26: ${DESK}`)}`,
    "error unknown-port 6 2",
    "no port e25-e26 Choose from e1-e24.",
  ],
  "an exception to a range of devices whose name is misspelt": [
    "\ndevices:\n  tor[1-4]: {}\n  tor3: {}\n  tor5: {}\n  tro2: {}\n  core1: {}",
    "warning misspelt-device 6",
    'Did you mean "tor2"?',
  ],
  "a bond's port that the switch does not have": [
    "\nphysical_ports: sfp1-sfp2\nbond_interfaces: { bond1: { members: spf1 } }",
    "error unknown-port 3 2",
    'Did you mean "sfp1"?',
  ],
  "the new name of a renamed port": [
    `\nethernet_interfaces: { e1: { name: wan } }${members(`wan: ${DESK}`)}`,
    "error unknown-port 6 2",
    "For wan, write e1.",
  ],
  "a port in a bond and a bridge": [
    `\nbond_interfaces: { bond1: { members: e3-e4 } }${members(`e1-e4: ${DESK}`)}`,
    "error invalid-bond 6 2",
    "e3-e4",
  ],
  "a port in two bonds": [
    "\nbond_interfaces:\n  bond1: { members: e1-e2 }\n  bond2: { members: e2-e3 }",
    "error invalid-bond 4 3",
    "have e2 as",
  ],
  "a bond without members": ["\nbond_interfaces: { bond1: {} }", "error invalid-bond 2", "bond1"],
  "a misspelt bond": [
    `\nphysical_ports: e1\nbond_interfaces: { bond1: { members: e1 } }${members(`bnod1: ${DESK}`)}`,
    "error unknown-port 7 2",
    'Did you mean "bond1"?',
  ],
  "a misspelt bond, where any name may be a port": [
    `\nbond_interfaces: { bond1: { members: e1 } }${members(`bnod1: ${DESK}`)}`,
    "warning undeclared-member 6",
    "The bonds are bond1.",
  ],
  "a misspelt profile": [
    `\nport_profiles: { desk: ${DESK} }${members("e1: { profile: dsek }")}`,
    "error unknown-profile 6",
    'Did you mean "desk"?',
  ],
  "a profile with fields of another kind of entry": [
    `\nport_profiles: { desk: ${DESK} }\nethernet_interfaces: { e1: { profile: desk } }`,
    "error unknown-field 3 2",
    "that an interface does not have",
  ],
  "a cycle of profiles": [
    "\nport_profiles:\n  a: { profile: b }\n  b: { profile: a }",
    "error profile-cycle 3 4",
    '"b" -> "a" -> "b"',
  ],
  "a misspelt VLAN": [
    `\nvlans: { 10: { name: staff } }\n${uplink("stafff")}`,
    "error invalid-vlan 3",
    'Did you mean "staff"?',
  ],
  "an undeclared VLAN": [
    `\nvlans: { 10: {} }\n${uplink("10-12")}`,
    "error undeclared-vlan 3",
    "11-12",
  ],
  "an absent VLAN": [
    `\nvlans:\n  10-11: {}\n  11: { absent: true }\n${uplink(11)}`,
    "error undeclared-vlan 5 4",
    "VLAN 11",
  ],
  "absent for a VLAN that nothing declares": [
    "\nvlans:\n  10: {}\n  100: { absent: true }",
    "warning useless-absent 4",
    '"100"',
  ],
  "two VLANs with one name": [
    "\nvlans:\n  10: { name: staff }\n  20: { name: staff }",
    "error duplicate-name 4 3",
    "10 and 20",
  ],
  "a name that vlan_names gives to another VLAN": [
    "\nvlans: { 10: { name: staff } }\nvlan_names: { staff: 20 }",
    "error duplicate-name 3 2",
    "10 and 20",
  ],
  "a template that gives an invalid VLAN for one port": [
    members('e1-e48: { mode: access, access: { vlan_id: "${4047 + port.number}" } }'),
    "error invalid-vlan 5",
    '"4095" (for e48)',
  ],
  "a template that gives an undeclared VLAN for one port": [
    `\nvlans: { 101-147: {} }${members('e1-e48: { mode: access, access: { vlan_id: "${100 + port.number}" } }')}`,
    "error undeclared-vlan 6",
    "VLAN 148 (for e48)",
  ],
  "the number of a port that has none": [
    '\nethernet_interfaces: { "e1,wan": { description: "${port.number}" } }',
    "error missing-attribute 2",
    "the port has no number (for wan)",
  ],
  "the number of a device that has none": [
    '\nethernet_interfaces: { wan: { description: "${device.number}" } }\ndevices: { "core,tor1": {} }',
    "error missing-attribute 2",
    "the device has no number (for wan) (on core)",
  ],
  "a misspelt name in a template": [
    '\nethernet_interfaces: { e1: { description: "${prot.name}" } }',
    "error unknown-name 2",
    "Did you mean port?",
  ],
  "a variable that one device lacks": [
    '\nethernet_interfaces: { e1: { mtu: "${var.mtu}" } }\ndevices: { a: { vars: { mtu: 9000 } }, b: {} }',
    "error missing-attribute 2",
    'no variable "mtu" (for e1) (on b)',
  ],
  "a setting that reads a table through a local": [
    '\nlocals: { count: "${length(table.vlans)}" }\nethernet_interfaces: { e1: { mtu: "${local.count}" } }',
    "error reference-cycle 3 2",
    "cannot read a table",
  ],
  "a template as a key": [
    '\nbridge_interfaces: { "br${var.id}": {} }',
    "error invalid-selector 2",
    "cannot be a template",
  ],
  "a member with no mode": [members("e1-e4: {}"), "error missing-mode 5", "e1-e4"],
  "a member with no mode, and a description for each port": [
    members('e1-e4: { description: "${port.name}" }'),
    "error missing-mode 5",
    "e1-e4",
  ],
  "a mode in a bridge that ignores VLANs": [
    `${members(`e1: ${DESK}`)}\n    vlan_aware: false`,
    "error mode-mismatch 5 6",
    "ignores VLANs",
  ],
  "a member whose interface is absent": [
    `\nethernet_interfaces: { e1-e2: {}, e2: { absent: true } }${members(`e1-e2: ${DESK}`)}`,
    "error absent-interface 6 2",
    "e2, which is absent",
  ],
  "a field of one's own": [
    "\nethernet_interfaces: { e1: { poe: 1 } }",
    "error unknown-field 2",
    "extra: {poe: ...}",
  ],
  "a blank section": ["\nethernet_interfaces:", "warning blank-collection 2", "no rows"],
  "blank members": [members(), "warning blank-collection 4", "no rows"],
  "blank physical_ports": ["\nphysical_ports:", "warning blank-collection 2", "no rows"],
  "unused_ports without physical_ports": [
    "\nunused_ports: { enabled: false }",
    "error missing-field 2",
    "physical_ports",
  ],
  "an MTU of a bond below its bridge's": [
    `\nbond_interfaces: { bond1: { members: e1, mtu: 1500 } }${members(`bond1: ${DESK}`)}\n    mtu: 9000`,
    "warning mtu-below-bridge 2 7",
    "bond1",
  ],
  "two members of bonds with one key": [
    "\nbond_interfaces:\n  a/b: { members: c }\n  a: { members: b/c }",
    "error duplicate-row 4 3",
    '"a/b/c"',
  ],
  "a VLAN interface that does not say which bridge": [
    "\nbridge_interfaces: { a: {}, b: {} }\nvlan_interfaces: { m: { vlan_id: 1 } }",
    "error missing-field 3",
    "bridge: a",
  ],
  "a management VLAN that no port carries": [
    `\n${uplink(20)}\n${managed("10.0.0.1/24")}`,
    "error unreachable-management 3 2",
    "no port carries the management VLAN 10",
  ],
  "a management VLAN on a disabled port alone": [
    `\n${uplink(10)}\n${managed("10.0.0.1/24")}\nethernet_interfaces: { s1: { enabled: false } }`,
    "error unreachable-management 3 4",
    "no enabled port",
  ],
  "a management interface on a disabled bridge": [
    `\n${uplink(10)}\n${managed("10.0.0.1/24")}\nbridge_interfaces_defaults: { enabled: false }`,
    "error unreachable-management 3 4",
    "the bridge of the management interface is disabled",
  ],
  "a management interface that is disabled": [
    `\n${uplink(10)}\nvlan_interfaces: { m: { vlan_id: 10, management: true,\n  enabled: false } }`,
    "error unreachable-management 3 4",
    "the management interface is disabled",
  ],
  "a link to a renamed port by its new name": [
    `\ndevices: { "a,b": { ethernet_interfaces: { s1: { name: up } } } }\nlinks: [{ a: { device: a, ports: up }, b: { device: b, ports: s1 } }]`,
    "error unknown-port 3 2",
    "For up, write s1.",
  ],
  "a bond whose links end in two bonds of one device": [
    `\ndevices:\n  a: { bond_interfaces: { po1: { members: s1-s3 } } }
  b: { bond_interfaces: { po1: { members: s1 }, po2: { members: s2 } } }
  c: { bond_interfaces: { po3: { members: s1 } } }
links: [{ a: { device: a, ports: s1-s2 }, b: { device: b, ports: s1-s2 } },
  { a: { device: a, ports: s3 }, b: { device: c, ports: s1 } }]`,
    "warning link-mismatch 6 3",
    "the links of po1 end in different bonds of b: po1-po2 (on a)",
  ],
  "one management address on two devices": [
    `\n${uplink(10)}\ndevices:\n  a: { ${managed("10.0.0.1/24")} }\n  b: { ${managed("10.0.0.1/8")} }`,
    "error duplicate-address 5 4",
    "10.0.0.1 is used more than once (on a,b)",
  ],
  "one address on two devices, which may be an anycast gateway": [
    `\n${uplink(10)}\nvlan_interfaces: { g: { vlan_id: 10, address: 10.0.0.1/8 } }\ndevices: { "a,b": {} }`,
    "warning shared-address 3",
    "(on a,b)",
  ],
  "keys of devices that overlap and do not nest": [
    "\ndevices:\n  tor[1-3]: {}\n  tor[3-4]: {}",
    "error overlap-conflict 4 3",
    "both name tor3",
  ],
  "a range of devices without brackets": [
    "\ndevices: { tor1-tor4: {} }",
    "warning unexpanded-range 2",
    'Did you mean "tor[1-4]"?',
  ],
  "a device with a slash in its name": ["\ndevices: { a/b: {} }", "error invalid-value 2", "a/b"],
  "a misspelt device": [
    '\nphysical_ports: s1\ndevices: { "core,tor1": {} }\nlinks:\n  - a: { device: tor1, ports: s1 }\n    b: { device: croe, ports: s1 }',
    "error unknown-device 6",
    'Did you mean "core"?',
  ],
  "a device past the end of its range": [
    '\nphysical_ports: s1\ndevices: { "tor[1-4]": {} }\nlinks:\n  - a: { device: tor1, ports: s1 }\n    b: { device: tor5, ports: s1 }',
    "error unknown-device 6",
    "Choose from tor[1-4].",
  ],
  "a link to a port that the device does not have": [
    '\nphysical_ports: s1\ndevices: { "a,b": {} }\nlinks:\n  - a: { device: a, ports: s1 }\n    b: { device: b, ports: s2 }',
    "error unknown-port 6 2",
    "s2, but there is no such port (on b)",
  ],
  "ends with unequal counts": [
    '\nphysical_ports: s1-s2\ndevices: { "a,b": {} }\nlinks:\n  - a: { device: a, ports: s1-s2 }\n    b: { device: b, ports: s1 }',
    "error invalid-link 6 5",
    "a has 2, and b has 1",
  ],
  "a port in two links": [
    `\nphysical_ports: s1\ndevices: { "a,b,c": {} }\nlinks:${["b", "c"].map((far) => `\n  - { a: { device: a, ports: s1 }, b: { device: ${far}, ports: s1 } }`).join("")}`,
    "error invalid-link 6 5",
    "two links end at s1 (on a)",
  ],
  "a VLAN added at one end of a link": [
    `\ndevices:\n  a: { ${uplink(10)} }\n  b: { ${uplink("10-11")} }\nlinks: [{ a: { device: a, ports: s1 }, b: { device: b, ports: s1 } }]`,
    "warning link-mismatch 4 3",
    "s1 of b carries VLAN 11, but s1 of a does not",
  ],
  "a fault that 500 devices share": [
    `\nvlans: { 10: {} }\ndevices:\n  tor[1-500]: { ${uplink(11)} }`,
    "error undeclared-vlan 4",
    "(on tor[1-500])",
  ],
  "a fault that a template makes differ on 500 devices": [
    `\nvlans: { 10: {} }\ndevices:\n  tor[1-500]: { ${uplink('"11-${10 + device.number}"')} }`,
    "error undeclared-vlan 4",
    "(on tor1, and likewise on tor[2-500])",
  ],
  "one address on 500 devices": [
    `\n${uplink(10)}\n${managed("10.0.0.1/8")}\ndevices: { "tor[1-500]": {} }`,
    "error duplicate-address 3",
    "(on tor[1-500])",
  ],
  "a mismatch on 500 links": [
    `\ndevices:\n  tor[1-500]: { ${uplink('"${10 + device.number}"')} }\n  core: { physical_ports: s1-s500 }
links: [{ a: { device: "tor[1-500]", ports: s1 }, b: { device: core, ports: s1-s500 } }]`,
    "warning link-mismatch 3 4",
    "s1 of tor1 carries VLAN 11, but s1 of core does not (and likewise s1 of tor[2-500])",
  ],
};

async function assertOnly(spec, summary, words, options) {
  const found = await diagnosticsOf(spec, options);
  assert.deepEqual(
    found.map((one) => [one.summary, one.hasResult]),
    [[summary, summary.startsWith("warning")]],
    found.map(({ text }) => text).join("\n"),
  );
  assert.ok(found[0].text.includes(words), found[0].text);
}

for (const [title, [spec, summary, words]] of Object.entries(CASES))
  test(title, () => assertOnly(spec, summary, words));

test("a fault in a file that 500 files extend", () => {
  const own = "extends: ../tor.yaml\nphysical_ports: e1-e4";
  const files = Object.fromEntries([
    ["tor.yaml", "ethernet_interfaces: { e1-e5: {} }"],
    ...Array.from({ length: 500 }, (_, i) => [`devices/tor${i + 1}.yaml`, own]),
  ]);
  const summary = "error unknown-port tor.yaml:1 devices/tor1.yaml:2";
  return assertOnly("\ndevices: devices/*.yaml", summary, "e5 (on tor[1-500])", { files });
});
