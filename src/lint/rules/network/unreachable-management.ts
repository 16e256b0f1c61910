import type { Span } from "../../../core/source.ts";
import { managementPathsOf } from "../../../network/resolve/memberships.ts";
import { disabledAt, placeOf } from "../../../network/resolve/model.ts";
import { listPorts } from "../../../network/shared-problems.ts";
import { isWhole } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";

const check = portCheck(function* (ports) {
  for (const { vlanInterface, carriers } of managementPathsOf(ports)) {
    if (!isWhole(ports)) continue;
    const { group, vlan, bridge } = vlanInterface;
    const at = group.settings.get("management") as Span;
    const [own, ofBridge] = [disabledAt(group), disabledAt(bridge.group)];
    const down = own ?? ofBridge;
    if (down) {
      yield {
        at,
        message: `${own ? "" : "the bridge of "}the management interface is disabled`,
        hint: "Enable it. If the switch is managed in another way, remove management: true.",
        related: [{ at: down, message: "it is disabled here" }],
      };
    }
    if (down || carriers.some((carrier) => !carrier.disabledAt)) continue;
    const [first] = carriers;
    const disabled = listPorts(carriers.map(({ port }) => port));
    yield {
      at,
      message: `no ${first ? "enabled " : ""}port carries the management VLAN ${vlan}`,
      hint: first
        ? `Enable one of the ports that have it: ${disabled}.`
        : "Add the VLAN to an uplink, or nobody can reach the switch at this address.",
      related: [
        first?.disabledAt
          ? { at: first.disabledAt, message: `${first.port} is disabled here` }
          : { at: placeOf(bridge.group), message: "the bridge" },
      ],
    };
  }
});

export const unreachableManagement: Rule<"unreachable-management"> = {
  code: "unreachable-management",
  severity: "error",
  summary: "The management interface is disabled, or no enabled port carries its VLAN",
  why: "The apply would cut off everyone who manages the switch, Terraform included.",
  fix: "Enable the interface and its bridge, and add the VLAN to a port that is enabled.",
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
