import { quote } from "../../core/wording.ts";
import { linkParts, partsOf } from "../../report/explain/parts.ts";
import { explainText } from "../../report/explain/text.ts";
import { hintForUnknown } from "../../report/explain/unknown-port.ts";
import { type Command, EXIT, UsageError } from "../command.ts";
import { oneSwitch } from "../one-switch.ts";
import { openSpec, SPEC_FLAGS } from "../spec-operand.ts";

export const command: Command = {
  operands: ["SPEC", "PORT"],
  description: `Shows each final setting of a port, the line that set it and, in brackets, the
values that it overrode. PORT may also be a bond, a bridge, a VLAN or a VLAN
interface.`,
  flags: SPEC_FLAGS,
  examples: ["explain switch.yaml ether7", "explain network.yaml bond1 --device tor1"],

  async run(args, host) {
    const [path = "", typed = ""] = args.operands;
    const result = await openSpec(path, args, host, { isCheckOnly: true });
    if (!result) return EXIT.failed;
    const [name, { network }] = [typed.normalize(), result];
    const device = oneSwitch(network, "explain looks at one device");
    const ports = device?.ports;
    // A literal name works as show prints it too.
    const parts = [name, name.replace(/^=/, "")]
      .map((spelling) =>
        network && ports
          ? [...partsOf(ports, spelling), ...linkParts(network.links, device.name, spelling)]
          : [],
      )
      .find(({ length }) => length > 0);
    if (!parts)
      throw new UsageError(
        `the spec has no port or bridge ${quote(name)}`,
        hintForUnknown(ports, name),
      );
    host.stdout.write(explainText(parts, host.stdout.hasColour()));
    return EXIT.fine;
  },
};
