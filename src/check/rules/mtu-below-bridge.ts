import { quote } from "../../diagnostics/suggest.ts";
import { scalarIn } from "../../model/node.ts";
import type { Span } from "../../model/source.ts";
import type { Group } from "../../ports/model.ts";
import { mayBeUnread } from "../hold-back.ts";
import { portRule } from "../rule.ts";
import { Tally } from "../tally.ts";

function mtuOf(group: Group | undefined): { value: number; at: Span } | undefined {
  const at = group?.settings.get("mtu")?.value;
  const value = scalarIn(at);
  const isSettled = !group?.conflicts.some(({ path }) => path[0] === "mtu");
  return at && typeof value === "number" && isSettled ? { value, at } : undefined;
}

/** A member's MTU is its own `mtu`, or else that of its interface. */
export const mtuBelowBridge = portRule(({ bridges, interfaces }) => {
  const tally = new Tally();
  for (const { name, group, members } of bridges) {
    const bridge = mtuOf(group);
    if (!bridge) continue;
    for (const [port, member] of members.ports) {
      const own = mtuOf(member) ?? mtuOf(interfaces.ports.get(port));
      if (!own || own.value >= bridge.value || mayBeUnread(interfaces, port)) continue;
      tally.add([own.at, bridge.at], [port], (ports) => ({
        code: "mtu-below-bridge",
        at: own.at,
        message: `the MTU of ${ports} is ${own.value}, below the ${bridge.value} of the bridge ${quote(name)}`,
        hint: "Larger frames would be dropped at these ports. Raise this MTU, or lower the bridge's.",
        related: [{ at: bridge.at, message: "the bridge's MTU" }],
      }));
    }
  }
  return tally.findings();
});
