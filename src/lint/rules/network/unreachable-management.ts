import type { Span } from "../../../core/source.ts";
import { managementPathsOf } from "../../../network/resolve/memberships.ts";
import { placeOf } from "../../../network/resolve/model.ts";
import { listPorts } from "../../../network/shared-problems.ts";
import { isWhole } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";

const check = portCheck(function* (ports) {
  for (const { vlanInterface, carriers } of managementPathsOf(ports)) {
    if (carriers.some(({ isEnabled }) => isEnabled) || !isWhole(ports)) continue;
    const { group, vlan, bridge } = vlanInterface;
    const [first] = carriers;
    const disabled = listPorts(carriers.map(({ port }) => port));
    yield {
      at: group.settings.get("management") as Span,
      message: `no ${first ? "enabled " : ""}port carries the management VLAN ${vlan}`,
      hint: first
        ? `Enable one of the ports that have it: ${disabled}.`
        : "Add the VLAN to an uplink, or nobody can reach the switch at this address.",
      related: [
        first?.group
          ? { at: placeOf(first.group), message: "it is disabled" }
          : { at: placeOf(bridge.group), message: "the bridge" },
      ],
    };
  }
});

export const unreachableManagement: Rule<"unreachable-management"> = {
  code: "unreachable-management",
  severity: "error",
  summary: "No enabled port carries the management VLAN",
  why: "The apply would cut off everyone who manages the switch, Terraform included.",
  fix: "Add the VLAN to a port that is enabled.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  br1:
    members:
      sfp1: { mode: trunk, trunk: { vlans: 20-29 } }
vlan_interfaces:
  mgmt: { vlan_id: 10, address: 10.0.10.2/24, management: true }
`,
    },
  },
  check,
};
