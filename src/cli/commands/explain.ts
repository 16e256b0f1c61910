import { quote } from "../../core/diagnostics/suggest.ts";
import { partsOf } from "../../report/explain/parts.ts";
import { explainText } from "../../report/explain/text.ts";
import { hintForUnknown } from "../../report/explain/unknown-port.ts";
import { type Command, EXIT, UsageError } from "../command.ts";
import { openSpec, SPEC_FLAGS } from "../spec-operand.ts";

export const command: Command = {
  operands: ["SPEC", "PORT"],
  description: `Shows each final setting of a port, the line that set it and, in brackets, the
values that it overrode. PORT is the name of an interface, a member or a bridge.`,
  flags: SPEC_FLAGS,
  examples: ["explain switch.yaml ether7"],

  async run(args, host) {
    const [path = "", typed = ""] = args.operands;
    const result = await openSpec(path, args, host);
    if (!result) return EXIT.failed;
    const [name, { ports }] = [typed.normalize(), result];
    // A literal name works as show prints it too.
    const parts = [name, name.replace(/^=/, "")]
      .map((spelling) => (ports ? partsOf(ports, spelling) : []))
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
