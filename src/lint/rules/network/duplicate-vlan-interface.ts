import { getOrMake } from "../../../core/collections.ts";
import { inOrder, type Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import type { VlanInterface } from "../../../network/resolve/model.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const check = portCheck(({ vlanInterfaces }) => {
  const tally = new Tally();
  const firsts = new Map<string, VlanInterface>();
  const placeOfVlan = ({ group }: VlanInterface): Span => group.settings.get("vlan_id") as Span;
  for (const own of vlanInterfaces) {
    const other = getOrMake(firsts, `${own.vlan} ${own.bridge.name}`, () => own);
    if (other === own) continue;
    const [first, at] = inOrder(placeOfVlan(other), placeOfVlan(own), (span) => span);
    tally.add([first, at], [], () => ({
      at,
      message: `${quote(other.name)} and ${quote(own.name)} are both the interface of VLAN ${own.vlan}`,
      hint: "A bridge has one interface for each VLAN. Correct the VLAN, or remove one of the two.",
      related: first === at ? undefined : [{ at: first, message: "the other one" }],
    }));
  }
  return tally.problems();
});

export const duplicateVlanInterface: Rule<"duplicate-vlan-interface"> = {
  code: "duplicate-vlan-interface",
  severity: "error",
  summary: "A VLAN has two interfaces on one bridge",
  why: "The device refuses the second one.",
  fix: "Correct the VLAN, or remove one of the two.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces: { br1: {} }
vlan_interfaces:
  office: { vlan_id: 10 }
  guests: { vlan_id: 10 }
`,
    },
  },
  check,
};
