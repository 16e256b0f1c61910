import { ownStanzaOf } from "../../../network/resolve/model.ts";
import { canonicalName, typeOf } from "../../../network/selectors/port-type.ts";
import { lacksSection, mayBeUnread } from "../../follow-on-errors.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

const check = portCheck(({ interfaces, bridges, bridgeSection }, subject) => {
  const strangers = bridges.flatMap(({ members }) =>
    [...members.ports].filter(
      ([port]) => !interfaces.ports.has(port) && !bridgeSection.ports.has(port),
    ),
  );
  if (strangers.length === 0 || lacksSection(subject, "ethernet_interfaces")) return [];

  const declared = [...interfaces.ports.keys()];
  const types = new Set(declared.map(typeOf));
  const spellings = new Set(declared.map(canonicalName));
  const tally = new Tally();
  for (const [port, group] of strangers) {
    const type = typeOf(port);
    if (
      !type ||
      !types.has(type) ||
      spellings.has(canonicalName(port)) ||
      mayBeUnread(interfaces, port)
    )
      continue;
    const { at } = ownStanzaOf(group);
    tally.add([at], [port], (ports) => ({
      at,
      message: `ethernet_interfaces has other ports of this type, but not ${ports}`,
      hint: "Check the ends of the range, or declare those ports under ethernet_interfaces.",
    }));
  }
  return tally.problems();
});

export const undeclaredMember: Rule<"undeclared-member"> = {
  code: "undeclared-member",
  severity: "warning",
  summary: "A bridge member is not among the declared interfaces",
  why: "One of the two ranges probably ends in the wrong place.",
  fix: "Correct the range, or declare the port.",
  example: {
    files: {
      "spec.yaml": `
ethernet_interfaces:
  ether1-ether24:
bridge_interfaces:
  br1:
    members: { ether1-ether42: {} }
`,
    },
  },
  check,
};
