import { nearMiss } from "../../../core/diagnostics/suggest.ts";
import { ownStanzaOf } from "../../../network/resolve/model.ts";
import { listPorts } from "../../../network/shared-problems.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

/** Without `physical_ports` any name may be a port, so one that is nearly a bond's is a guess. */
const check = portCheck(({ physicalPorts, interfaces, bridges, bonds, bondSection }) => {
  if (physicalPorts || bonds.length === 0 || bondSection.unread.length > 0) return [];
  const names = bonds.map(({ name }) => name);
  const stems = new Set(names.map(stemOf));
  const tally = new Tally();
  for (const bridge of bridges) {
    for (const [port, group] of bridge.members.ports) {
      if (port === bridge.name || bondSection.ports.has(port) || interfaces.ports.has(port))
        continue;
      if (!stems.has(stemOf(port)) && !nearMiss(stemOf(port), stems)) continue;
      const { at } = ownStanzaOf(group);
      tally.add([at], [port], (folded) => ({
        at,
        message: `${folded} looks like a bond, but bond_interfaces does not have it`,
        hint: `The bonds are ${listPorts(names)}. If this is a port, list the switch's ports in physical_ports.`,
      }));
    }
  }
  return tally.problems();
});

function stemOf(name: string): string {
  return name.replace(/\d+$/, "");
}

export const undeclaredMember: Rule<"undeclared-member"> = {
  code: "undeclared-member",
  severity: "warning",
  summary: "A bridge member seems to be missing from its own section",
  why: "It is named like a bond that is not defined. In format 1, it is a port of a type that `ethernet_interfaces` has others of.",
  fix: "Correct the name or the range. With `physical_ports`, there is no need to guess.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bond_interfaces:
  bond1: { members: sfp1-sfp2 }
bridge_interfaces:
  br1:
    members:
      bnod1: { mode: trunk, trunk: { vlans: 10-19 } }
`,
    },
  },
  check,
};
