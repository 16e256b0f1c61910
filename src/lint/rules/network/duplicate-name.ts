import { inOrder, placeKey, type Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { ownStanzaOf, type Section, settingOf } from "../../../network/resolve/model.ts";
import { portCheck, type Rule } from "../../rule.ts";
import { Tally } from "../../tally.ts";

interface Named {
  readonly what: string;
  readonly at: Span;
}

/** On the device, interfaces of all kinds share one set of names. */
const check = portCheck(({ interfaces, bondSection, bridgeSection, vlanInterfaceSection }) => {
  const tally = new Tally();
  const taken = new Map<string, Named>();
  const clash = (name: string, ours: Named, theirs: Named): void => {
    const [first, second] = inOrder(theirs, ours, ({ at }) => at);
    const isRange = placeKey(first.at) === placeKey(second.at);
    tally.add([first.at, second.at], [], () => ({
      at: second.at,
      message: `${first.what} and ${second.what} are both named ${quote(name)}`,
      hint: isRange
        ? "Make the name a template that reads port.number."
        : "Rename one of them. The settings of a bond or a bridge go in its own section.",
      related: isRange ? undefined : [{ at: first.at, message: "the other one" }],
    }));
  };

  const logical: [string, Section][] = [
    ["a bond", bondSection],
    ["a bridge", bridgeSection],
    ["a VLAN interface", vlanInterfaceSection],
  ];
  for (const [what, { ports }] of logical) {
    for (const [name, group] of ports) {
      const ours = { what, at: ownStanzaOf(group).at };
      const port = interfaces.ports.get(name);
      const theirs =
        taken.get(name) ?? (port && { what: "an ethernet interface", at: ownStanzaOf(port).at });
      if (theirs) clash(name, ours, theirs);
      else taken.set(name, ours);
    }
  }
  for (const [port, group] of interfaces.ports) {
    const [name, at] = [settingOf(group, "name"), group.settings.get("name")];
    if (typeof name !== "string" || !at) continue;
    const namesake = interfaces.ports.get(name);
    const keepsName = namesake && settingOf(namesake, "name") === undefined;
    const theirs = keepsName
      ? { what: "another port", at: ownStanzaOf(namesake).at }
      : taken.get(name);
    if (theirs) clash(name, { what: port, at }, theirs);
    else taken.set(name, { what: port, at });
  }
  return tally.problems();
});

export const duplicateName: Rule<"duplicate-name"> = {
  code: "duplicate-name",
  severity: "error",
  summary: "Two VLANs or two interfaces have one name",
  why: "A name must stand for one VLAN. On the device, ports, bonds, bridges and VLAN interfaces share their names.",
  fix: "Rename one of them. For a range, make the name a template.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
vlans:
  10: { name: staff }
  20: { name: staff }
`,
    },
  },
  check,
};
