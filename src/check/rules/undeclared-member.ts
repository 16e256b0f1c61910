import { ownClaimOf } from "../../ports/model.ts";
import { lacksSection, mayBeUnread } from "../hold-back.ts";
import { canonicalName, typeOf } from "../port-type.ts";
import { portRule } from "../rule.ts";
import { Tally } from "../tally.ts";

export const undeclaredMember = portRule(({ interfaces, bridges, bridgeSection }, subject) => {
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
    const { at } = ownClaimOf(group);
    tally.add([at], [port], (ports) => ({
      code: "undeclared-member",
      at,
      message: `ethernet_interfaces has other ports of this type, but not ${ports}`,
      hint: "Check the ends of the range, or declare those ports under ethernet_interfaces.",
    }));
  }
  return tally.findings();
});
