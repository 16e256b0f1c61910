// docs/diagnostics.md has one example of each code. These are the other cases, and the quiet ones.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "../support/engine.js";

const bridge = (settings) => `bridge_interfaces: {br: {${settings}}}\n`;
const members = (entries) => bridge(`members: {${entries}}`);
const interfaces = (entries) => `ethernet_interfaces: {${entries}}\n`;
const ACCESS = "{mode: access, access: {vlan_id: 1}}";

/** Title -> [spec, ...`code marked text`]. */
const CASES = {
  "a trunk with no VLANs": [
    members("e1: {mode: trunk, trunk: {native_vlan_id: none}}"),
    "missing-vlan mode",
  ],
  "a trunk that is meant to be empty": [
    members("e1: {mode: trunk, trunk: {vlans: []}}, e2: {mode: trunk, trunk: {vlans: none}}"),
  ],
  "a native VLAN alone, or among the others": [
    members(
      "e1: {mode: trunk, trunk: {native_vlan_id: 1}}, e2: {mode: trunk, trunk: {native_vlan_id: 1, vlans: 1-5}}",
    ),
  ],
  "a mode from defaults with no VLAN": [
    `bridge_members_defaults: {mode: access}\n${members("e1-e4: {}, e2: {mtu: 1500}")}`,
    "missing-vlan e1-e4",
  ],
  "both blocks beside a mode": [
    members("e1: {mode: access, access: {vlan_id: 1}, trunk: {vlans: 2}}"),
    "mode-mismatch trunk",
  ],
  "blocks that hold only nulls": [
    members("e1: {mode: null, access: {vlan_id: null}, trunk: null, pvid: null}"),
  ],
  "a bad MTU beside a missing VLAN": [
    members("e1: {mtu: 1, mode: access}"),
    "invalid-value 1",
    "missing-vlan mode",
  ],
  "a bad mode, and nothing about its block": [
    members("e1: {mode: acces, access: {vlan_id: 1}}"),
    "invalid-value acces",
  ],
  "two VLANs where one belongs": [
    members("e1: {mode: access, access: {vlan_id: 1-2}}"),
    "invalid-vlan 1-2",
  ],
  "a bad selector, and nothing about what it would have set": [
    members("e1-f4: {mode: access}, e2: {access: {vlan_id: 1}}"),
    "invalid-selector e1-f4",
  ],
  "a misspelt vlan_names, and nothing about each use of its names": [
    `vlan_name: {a: 1, b: 2}\n${members("e1: {mode: access, access: {vlan_id: a}}, e2: {mode: trunk, trunk: {vlans: [a-b, c]}}")}`,
    "misspelt-section vlan_name",
    "invalid-vlan c",
  ],
  "a VLAN field directly on a member": [
    members("e1: {mode: trunk, vlans: [1]}"),
    "misplaced-field vlans",
  ],
  "a field that rows add": [
    members("e1: {pvid: 1}, e2: {interface: x}"),
    "misplaced-field pvid",
    "misplaced-field interface",
  ],
  "a member's fields on its bridge": [
    bridge("mode: trunk, members: {e1: {}}"),
    "misplaced-field mode",
  ],
  "a member too high, with no mode": [bridge("members: {e1: {}}, e2: null"), "misplaced-field e2"],
  "a member too high, with no members": [bridge(`uplink: ${ACCESS}`), "misplaced-field uplink"],
  "a block too high": [
    members("e1: {mode: access}, access: {vlan_id: 1}"),
    "misplaced-field access",
  ],
  "members too high": [
    `bridge_interfaces: {br: null, members: {e1: ${ACCESS}}}`,
    "misplaced-field members",
  ],
  "members at the top level": [`${bridge("")}members: {e1: {}}`, "misplaced-field members"],
  "a port at the top level": [`${interfaces("e1: {}")}e2: {mtu: 1500}`, "misplaced-field e2"],
  "ports after an empty section": [
    "ethernet_interfaces:\nether1-ether4: {mtu: 1500}",
    "misplaced-field ether1-ether4",
  ],
  "a port inside a port": [interfaces("e1: {mtu: 1500, e2: {mtu: 1500}}"), "misplaced-field e2"],
  "a section inside a section": [
    interfaces(`e1: {}, ${bridge("").trim()}`),
    "misplaced-field bridge_interfaces",
  ],
  "a recipe at the top level": [
    "tables:\nhosts: [a]\nrows: {each: host in hosts}",
    "misplaced-field rows",
  ],
  "a loop at the top level": ["tables: {t: null}\neach: a in b", "misplaced-field each"],
  "a loop over a blank variable": [
    "vars:\n  users:\ntables: {t: {each: u in var.users}}",
    "blank-collection users",
  ],
  "a loop over a null that is meant": [
    "vars: {a: null}\nb: ~\ntables: {t: [{each: u in var.a}, {each: u in b}]}",
  ],
  "a child collection in the singular": [
    "users: {a: {policies: [x]}, b: {policy: [z]}}\ntables: {t: {each: [u in users, p in u.policies]}}",
    "missing-collection policy",
  ],
  "a child collection with another number": [
    "hosts: {a: {ipv4: [x]}, b: {ipv6: [z]}}\ntables: {t: {each: [h in hosts, ip in h.ipv4]}}",
  ],
  "a misspelt keyword of a schema": [
    "schema: {properties: {tpye: {requierd: [a], note: b, title: c, enum: [{minimun: 1}]}}}",
    "misspelt-field requierd",
  ],
  "a setting with a mode of its own": [
    bridge("stp: {mode: rstp}, members: {e1: {lacp: {mode: active}}}"),
  ],
  "anchors at the top level": [
    `e0: &edge ${ACCESS}\nbase: &base {members: {e1: *edge}}\nbridge_interfaces: {br: *base}`,
  ],
  "an anchor inside a misspelt section": [
    `${interfaces("e1: {}")}bridge_interface: {br: {members: {e1: &a ${ACCESS}}}}`,
    "misspelt-section bridge_interface",
  ],
  "an unused anchor on misspelt defaults": [
    `bridge_member_defaults: &d ${ACCESS}\n${members("e1: {}")}`,
    "misspelt-section bridge_member_defaults",
  ],
  "templates, used or not": [
    `bridge_member_defaults: &d ${ACCESS}\ne9: &spare {}\nprofiles: {lan: &lan {members: {e2: *d}}}\n${members("e1: *d")}`,
  ],
  "an anchor inside a bridge at the top level": [
    `bridge_interfaces:\nbr: {members: {e1: &a ${ACCESS}}}`,
    "misplaced-field br",
  ],
  "uplinks inside a port of another type": [
    interfaces("ether1: {sfp1: {mtu: 9000}, up1-up2: null, Te1/1: {}}"),
    ...["sfp1", "up1-up2", "Te1/1"].map((name) => `misplaced-field ${name}`),
  ],
  "a numbered port inside another": [interfaces("1-4: {49: {mtu: 9000}}"), "misplaced-field 49"],
  "an uplink at the top level": [`${members("e1: {}")}sfp1: ${ACCESS}`, "misplaced-field sfp1"],
  "ports level with the bridges": [
    "bridge_interfaces: {br: {members: null}, ether2-ether4: null}",
    "misplaced-field ether2-ether4",
  ],
  "a bridge whose name reads like a range": ["bridge_interfaces: {br1-br2: {}, lan1-2: null}"],
  "a bridge among the members": [
    members(`e1: {}, lan: {members: {e2: ${ACCESS}}}`),
    "misplaced-field lan",
  ],
  "a bridge among the interfaces": [
    interfaces("br1: {members: {e1: null}}"),
    "misplaced-field br1",
  ],
  "bridges under another name": [
    `${interfaces("e1: {}")}bridges: {br: {members: {e1: ${ACCESS}}}}`,
    "misspelt-section bridges",
  ],
  "interfaces under another name": [
    `${members("e1: {}")}interfaces: {e1: {mtu: 9000}}`,
    "misspelt-field interfaces",
  ],
  "bare members under another name": [bridge("ports: {e1-e4: null}"), "misspelt-section ports"],
  "extends below the top level": [
    `${bridge("extends: base.yaml")}vars: {extends: [a.yaml]}`,
    "misplaced-field extends",
    "misplaced-field extends",
  ],
  "settings that only look like ports or bridges": [
    interfaces("bond1: {members: {e1: null}, ipv6: {mtu: 1280}, l2: {}, 802.1x: {}}") +
      bridge(
        "ipv4: {mode: dhcp}, dot1x: {mode: auto}, members: {e3: {qos: {trunk: true}, lag: {members: {a: 1}}, voice_vlan: 5}}",
      ),
  ],
  "another tool's names for VLANs": [
    members("e1: {vlan: 1}, e2: {native_vlan: 1, allowed_vlans: 2}"),
    ...["vlan", "native_vlan", "allowed_vlans"].map((name) => `misspelt-field ${name}`),
  ],
  "the other mode's block from an anchor": [
    members(`e1: &a ${ACCESS}, e2: {<<: *a, mode: trunk, trunk: {vlans: 2}}`),
    "mode-mismatch mode",
  ],
  "the other mode's block from an anchor, once it is cleared": [
    members(`e1: &a ${ACCESS}, e2: {<<: *a, mode: trunk, trunk: {vlans: 2}, access: null}`),
  ],
  "a setting level with the ports": [members("e1: {}, mode: trunk"), "invalid-value mode"],
  "a range that is read as a name": [
    "ethernet_interfaces:\n  Gi[1-2]/0/1-24:\n  ether1-ether[4]:\n  etherl-ether4:\n",
    ...["Gi[1-2]/0/1-24", "ether1-ether[4]", "etherl-ether4"].map(
      (key) => `unexpanded-range ${key}`,
    ),
  ],
  "names that only look like ranges": [
    "ethernet_interfaces:\n  qsfp[28,56]-1-2:\n  =ether1-ether4:\n  sfp-sfpplus1:\n  lan[1-2]-1:\n",
  ],
  "a list item that is indented too far": ["a:\n  - 10\n   - 200\n", "yaml-syntax -"],
  "a comma in flow text, with a space after it": [
    members("e1: {mode: trunk, trunk: {vlans: 10, 20}}"),
    "yaml-syntax 20",
  ],
  "ports with no settings in a flow map": [interfaces("e1, e2, e3: {mtu: 1500}, e4")],
  "a misspelt section": ["bridge_interface: {br: {}}", "misspelt-section bridge_interface"],
  "a misspelt section that a recipe reads": [
    "bridge_interface: {br: {}}\ntables: {t: {each: b in bridge_interface}}",
  ],
  "misspelt defaults, and nothing about what they would have set": [
    `bridge_member_defaults: {mode: access}\n${members("e1: {access: {vlan_id: 1}}")}`,
    "misspelt-section bridge_member_defaults",
  ],
  "a misspelt load, and nothing about its data": [
    "laod: {hosts: hosts.csv}\ntables: {t: {each: h in hosts}}",
    "misspelt-section laod",
  ],
  "members under another name": [bridge(`ports: {e1: ${ACCESS}}`), "misspelt-section ports"],
  "a misspelt mode or block": [
    members("e1: {mdoe: access, access: {vlan_id: 1}}, e2: {mode: trunk, trunks: {vlans: 1}}"),
    "misspelt-section mdoe",
    "misspelt-section trunks",
  ],
  "data that only sounds like a section": [
    `${interfaces("")}cables: {a: {length: 2}}\nroad: a\nlink: b\ncars: c\nscheme: d`,
  ],
  "misspelt fields": [
    members("e1: {port_mode: edge, MTU: 1500, enable: true}"),
    "misspelt-field port_mode",
    "misspelt-field MTU",
    "misspelt-field enable",
  ],
  "ordinary settings": [
    members(
      "e1: {l2mtu: 1, model: a, poe: b, mru: 1, node: c, speed: 1, name: d, disabled: true, trusted: true, edge: true}",
    ),
  ],
  "a port in two bridges, through an alias": [
    "bridge_interfaces: {a: {members: &m {e1: {}}}, b: {members: *m}}",
    "port-in-two-bridges b",
  ],
  "a port that is absent from one of two bridges": [
    "bridge_interfaces: {a: {members: {e1-e2: {}, e2: {absent: true}}}, b: {members: {e2: {}}}}",
  ],
  "a member of another type than the declared ports": [
    interfaces("ether1-ether4: {}") + members("bond1: {}, br: {}, ether1.100: {}, wlan: {}"),
  ],
  "a member that is absent from the interfaces": [
    interfaces("e1-e2: {}, e2: {absent: true}") + members("e2: {}"),
    "undeclared-member e2",
  ],
  "another spelling, which is not also undeclared": [
    interfaces("ether1-ether4: {}") + members("Ether1-Ether4: {}"),
    "port-spelling Ether1-Ether4",
  ],
  "abbreviations and padding": [
    interfaces("Te1/1: {}, TenGigE1/1: {}, Po1: {}, Port-channel1: {}, swp1: {}, swp01: {}"),
    "port-spelling TenGigE1/1",
    "port-spelling Port-channel1",
    "port-spelling swp1",
  ],
  "ports that only look alike": [
    interfaces(
      "sfp1: {}, sfp-sfpplus1: {}, eth0: {}, Ethernet0: {}, Tw1/1: {}, Twe1/1: {}, port1: {}, Po1: {}, ge-0/0/1: {}, xe-0/0/1: {}",
    ),
  ],
  "a member's own MTU": [
    bridge("mtu: 9000, members: {e1: {mtu: 1500}, e2: {mtu: auto}, e3: {mtu: 9216}}"),
    "mtu-below-bridge 1500",
  ],
  "what yamldecode reads differently": [
    interfaces("e1: {a: yes, b: 010, c: 1.10, on: 2026-01-02}"),
    ...["yes", "010", "1.10", "on", "2026-01-02"].map((text) => `ambiguous-scalar ${text}`),
  ],
  "what yamldecode reads the same": [
    interfaces(
      'e1: {a: "yes", enabled: yes, b: 10, 7: 1.5, c: 10.0.0.1, d: 1_000, e: true, f: null}',
    ),
  ],
  "a VLAN with a leading zero, which is not also ambiguous": [
    members("e1: {mode: access, access: {vlan_id: 010}}"),
    "invalid-vlan 010",
  ],
  "absent that removes some of its ports": [interfaces("e1-e4: {}, e4-e6: {absent: true}")],
  "absent on a bridge that is not there": [
    "bridge_interfaces: {br9: {absent: true}}",
    "useless-absent absent",
  ],
  "a section of the wrong shape, and nothing else": [
    `ethernet_interfaces: [e1]\n${members("e1: {}")}`,
    "invalid-value ethernet_interfaces",
  ],
  "a table's name": ["tables: {_x: {each: a in b}}\nb: []", "invalid-value _x"],
  "a recipe named like a port table": [
    `${interfaces("")}tables: {port_vlans: {each: 'a in []'}}`,
    "reserved-name port_vlans",
  ],
  "a misspelt field that is also missing": ["load: {a: {flie: a.csv}}", "unknown-field flie"],
  "an ignore for every place": [
    `lint: {ignore: [{code: misspelt-field}]}\n${interfaces("e1: {mut: 1}, e2: {mut: 1}")}`,
  ],
  "an ignore for one path": [
    `lint: {ignore: [{code: misspelt-field, at: ethernet_interfaces.e1, reason: ours}]}\n${interfaces("e1: {mut: 1}, e10: {mtuu: 1}")}`,
    "misspelt-field mtuu",
  ],
  "an ignore for an error": [
    `lint: {ignore: [{code: invalid-value}]}\n${interfaces("e1: {mtu: 1}")}`,
    "useless-ignore invalid-value",
    "invalid-value 1",
  ],
};

for (const [title, [spec, ...expected]] of Object.entries(CASES)) {
  test(`${expected.length > 0 ? "finds" : "is quiet about"} ${title}`, async () => {
    assert.deepEqual(
      (await faultsOf(spec)).map((fault) => fault.replace(/ \S+/, "")),
      expected,
    );
  });
}
