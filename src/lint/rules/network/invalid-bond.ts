import { placeKey, type Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { isAtFault, ownStanzaOf, placeOf } from "../../../network/resolve/model.ts";
import { mayBeUnread } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const check = portCheck(({ bonds, bondSection, bridges, bridgeSection }) => {
  const tally = new Tally();
  const homes = new Map<string, { bond: string; at: Span }>();
  for (const { name, group, members } of bonds) {
    if (mayBeUnread(bondSection, name) || group.conflicts.length > 0) continue;
    const at = group.settings.get("members")?.value ?? placeOf(group);
    if (members.length === 0 && !isAtFault(group)) {
      tally.add([at], [name], (folded) => ({
        at,
        message: `the bond ${folded} has no members`,
        hint: "Name its ports, as in members: sfp1-sfp2.",
      }));
    }
    for (const port of members) {
      const home = homes.get(port);
      if (bondSection.ports.has(port) || bridgeSection.ports.has(port)) {
        tally.add([at], [port], (folded) => ({
          at,
          message: `${folded} is a bond or a bridge, so it cannot be in a bond`,
          hint: "The members of a bond are physical ports.",
        }));
      } else if (home) {
        const isShared = placeKey(home.at) === placeKey(at);
        tally.add([at, home.at], [port], (folded) => ({
          at,
          message: `both ${quote(home.bond)} and ${quote(name)} have ${folded} as a member`,
          hint: `A port can be in one bond only.${isShared ? " For a range of bonds, make members a template that reads port.number." : ""}`,
          related: isShared
            ? undefined
            : [{ at: home.at, message: `the members of ${quote(home.bond)}` }],
        }));
      } else homes.set(port, { bond: name, at });
    }
  }

  for (const { name, members } of homes.size > 0 ? bridges : []) {
    for (const [port, group] of members.ports) {
      const home = homes.get(port);
      if (!home || mayBeUnread(members, port)) continue;
      const { at } = ownStanzaOf(group);
      tally.add([at, home.at], [port], (folded) => ({
        at,
        message: `the bridge ${quote(name)} and a bond both have ${folded} as a member`,
        hint: `Take the port out of the bridge with !. It is the bond, ${quote(home.bond)}, that joins a bridge.`,
        related: [{ at: home.at, message: "the bond's members" }],
      }));
    }
  }
  return tally.problems();
});

export const invalidBond: Rule<"invalid-bond"> = {
  code: "invalid-bond",
  severity: "error",
  summary: "A bond is empty, or shares a port with another bond or a bridge",
  why: "A bond takes over its ports. The device refuses a port that is also in another bond or in a bridge.",
  fix: "Keep the port in one bond, and make that bond the member of the bridge.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bond_interfaces:
  bond1: { members: ether7-ether8 }
bridge_interfaces:
  br1:
    members:
      ether1-ether8: { mode: access, access: { vlan_id: 10 } }
`,
    },
  },
  check,
};
