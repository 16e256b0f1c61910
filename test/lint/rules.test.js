// docs/reference/diagnostics.md has one example of each code. These are the other cases, and the quiet ones.
import { ACCESS, bridge, interfaces, members, testCases } from "../support/rule-cases.js";

testCases({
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
  "a loop over a blank variable": [
    "vars:\n  users:\ntables: {t: {each: u in var.users}}",
    "blank-collection users",
  ],
  "a loop over a null that is meant": [
    "vars: {a: null}\nb: ~\ntables: {t: [{each: u in var.a}, {each: u in b}]}",
  ],
  "a misspelt keyword of a schema": [
    "schema: {properties: {tpye: {requierd: [a], note: b, title: c, enum: [{minimun: 1}]}}}",
    "misspelt-field requierd",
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
});
