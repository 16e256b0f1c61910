import { basename } from "node:path";
import { panelSvg } from "../../report/panel/svg.ts";
import { showMarkdown } from "../../report/show/markdown.ts";
import { sheetsOf } from "../../report/show/sheets.ts";
import { showText } from "../../report/show/text.ts";
import { type Command, EXIT } from "../command.ts";
import { openSpec, SPEC_FLAGS } from "../spec-operand.ts";

export const command: Command = {
  operands: ["SPEC"],
  description: `Shows each bridge, the interfaces and each recipe's rows. Ports with equal
settings are folded back into ranges. SPEC is a file, or - for stdin.`,
  flags: {
    format: { choices: ["text", "markdown", "svg"], help: "svg draws a front panel" },
    ...SPEC_FLAGS,
  },
  examples: ["show switch.yaml", "show switch.yaml --format svg > panel.svg"],

  async run(args, host) {
    const [path = ""] = args.operands;
    const result = await openSpec(path, args, host);
    if (!result) return EXIT.failed;
    const [format, { stdout }] = [args.one("format"), host];
    if (format === "svg")
      stdout.write(panelSvg(result.ports, path === "-" ? "Front panel" : basename(path)));
    else if (format === "markdown") stdout.write(showMarkdown(sheetsOf(result)));
    else stdout.write(showText(sheetsOf(result), stdout.hasColour()));
    return EXIT.fine;
  },
};
