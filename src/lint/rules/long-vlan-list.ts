import type { Rule } from "../rule.ts";

const ODD_VLANS = Array.from({ length: 50 }, (_, i) => 2001 + 2 * i).join(",");

export const longVlanList: Rule<"long-vlan-list"> = {
  code: "long-vlan-list",
  severity: "warning",
  summary: "A trunk's VLAN list is longer than the IOS-XE provider holds",
  why: "The rest of the list goes in `trunk_allowed_vlans_add`, which the provider never reads back. Every plan may show a change, and every apply may interrupt those VLANs.",
  fix: "Allow whole ranges of VLANs, which take fewer characters.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
platform: iosxe
bridge_interfaces:
  bridge:
    members:
      GigabitEthernet1/0/1:
        mode: trunk
        trunk:
          vlans: ${ODD_VLANS}
`,
    },
  },
};
