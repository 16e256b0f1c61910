import { scalarIn } from "../../../core/node.ts";
import type { Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import type { Group } from "../../../network/resolve/model.ts";
import { mayBeUnread } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

function mtuOf(group: Group | undefined): { value: number; at: Span } | undefined {
  const at = group?.settings.get("mtu")?.value;
  const value = scalarIn(at);
  const isSettled = !group?.conflicts.some(({ path }) => path[0] === "mtu");
  return at && typeof value === "number" && isSettled ? { value, at } : undefined;
}

/** A member's MTU is its own `mtu`, or else that of its interface or bond. */
const check = portCheck(({ bridges, interfaces, bondSection }) => {
  const tally = new Tally();
  for (const { name, group, members } of bridges) {
    const bridge = mtuOf(group);
    if (!bridge) continue;
    for (const [port, member] of members.ports) {
      const own = mtuOf(member) ?? mtuOf(bondSection.ports.get(port) ?? interfaces.ports.get(port));
      if (!own || own.value >= bridge.value || mayBeUnread(interfaces, port)) continue;
      tally.add([own.at, bridge.at], [port], (ports) => ({
        at: own.at,
        message: `the MTU of ${ports} is ${own.value}, below the ${bridge.value} of the bridge ${quote(name)}`,
        hint: "Larger frames would be dropped at these ports. Raise this MTU, or lower the bridge's.",
        related: [{ at: bridge.at, message: "the bridge's MTU" }],
      }));
    }
  }
  return tally.problems();
});

export const mtuBelowBridge: Rule<"mtu-below-bridge"> = {
  code: "mtu-below-bridge",
  severity: "warning",
  summary: "A member's MTU is below its bridge's",
  why: "Frames that fit the bridge would be dropped at this port.",
  fix: "Raise the port's MTU, or lower the bridge's.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
ethernet_interfaces:
  ether1-ether4: { mtu: 1500 }
bridge_interfaces:
  br1:
    mtu: 9216
    vlan_aware: false
    members: { ether1-ether4: {} }
`,
    },
  },
  check,
};
