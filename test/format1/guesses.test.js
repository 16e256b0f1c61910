// Format 1 lets any key through, so it guesses at keys that are misspelt or indented wrongly.
import { ACCESS, bridge, interfaces, members, testCases } from "../support/rule-cases.js";

testCases({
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
  "a child collection in the singular": [
    "users: {a: {policies: [x]}, b: {policy: [z]}}\ntables: {t: {each: [u in users, p in u.policies]}}",
    "missing-collection policy",
  ],
  "a child collection with another number": [
    "hosts: {a: {ipv4: [x]}, b: {ipv6: [z]}}\ntables: {t: {each: [h in hosts, ip in h.ipv4]}}",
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
});
