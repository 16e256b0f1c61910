import { inOrder, placeKey, type Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { type Bridge, type Group, ownStanzaOf, placeOf } from "../../../network/resolve/model.ts";
import { mayBeUnread } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

interface Membership {
  readonly bridge: Bridge;
  readonly group: Group;
}

const check = portCheck(({ bridges }, { isBlamed }) => {
  const tally = new Tally();
  const homes = new Map<string, Membership>();
  for (const bridge of bridges) {
    for (const [port, group] of bridge.members.ports) {
      if (port === bridge.name) continue;
      const home = homes.get(port);
      if (!home) homes.set(port, { bridge, group });
      // An entry that could not be read may be the one that makes the port absent.
      if (!home || [home.bridge, bridge].some(({ members }) => mayBeUnread(members, port)))
        continue;

      // Through an alias, two bridges have their members in one place.
      const isShared = placeKey(ownStanzaOf(home.group).at) === placeKey(ownStanzaOf(group).at);
      const place = (member: Membership): Span =>
        isShared ? placeOf(member.bridge.group) : ownStanzaOf(member.group).at;
      const [first, second] = inOrder(home, { bridge, group }, place);
      if (isBlamed(place(second))) continue;
      tally.add([place(first), place(second)], [port], (ports) => ({
        at: place(second),
        message: `both ${quote(first.bridge.name)} and ${quote(second.bridge.name)} have ${ports} as a member`,
        hint: "A port can be in one bridge only. Take it out of one selector with !, or mark it absent: true there.",
        related: [{ at: place(first), message: `the member of ${quote(first.bridge.name)}` }],
      }));
    }
  }
  return tally.problems();
});

export const portInTwoBridges: Rule<"port-in-two-bridges"> = {
  code: "port-in-two-bridges",
  severity: "error",
  summary: "A port is a member of two bridges",
  why: "The device refuses the second membership, or moves the port at each apply.",
  fix: "Take the port out of one bridge.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
bridge_interfaces:
  lan:
    vlan_aware: false
    members: { ether1-ether8: {} }
  guest:
    vlan_aware: false
    members: { ether8-ether12: {} }
`,
    },
  },
  check,
};
