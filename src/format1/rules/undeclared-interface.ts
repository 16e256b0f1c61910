import { lacksSection, mayBeUnread } from "../../lint/follow-on-errors.ts";
import { portCheck, type Rule } from "../../lint/rule.ts";
import { undeclaredMember } from "../../lint/rules/network/undeclared-member.ts";
import { Tally } from "../../lint/tally.ts";
import { ownStanzaOf } from "../../network/resolve/model.ts";
import { canonicalName, typeOf } from "../../network/selectors/port-type.ts";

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

export const undeclaredInterface: Rule<"undeclared-member"> = { ...undeclaredMember, check };
