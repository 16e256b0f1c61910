import { basename } from "node:path";
import { panelSvg } from "../../report/panel/svg.ts";
import { showMarkdown } from "../../report/show/markdown.ts";
import { sheetsOf } from "../../report/show/sheets-of.ts";
import { showText } from "../../report/show/text.ts";
import { type Command, EXIT } from "../command.ts";
import { oneSwitch } from "../one-switch.ts";
import { openSpec, SPEC_FLAGS } from "../spec-operand.ts";

export const command: Command = {
  operands: ["SPEC"],
  description: `Shows the devices, links, VLANs, bridges, bonds and interfaces, and each recipe's
rows. Ports and devices with the same settings are folded into ranges.
SPEC is a file, or - for stdin.`,
  flags: {
    format: { choices: ["text", "markdown", "svg"], help: "svg draws a front panel" },
    ...SPEC_FLAGS,
  },
  examples: ["show network.yaml", "show network.yaml --device tor1 --format svg > panel.svg"],

  async run(args, host) {
    const [path = ""] = args.operands;
    const result = await openSpec(path, args, host, { isCheckOnly: true });
    if (!result) return EXIT.failed;
    const [format, { stdout }] = [args.one("format"), host];
    if (format === "svg") {
      const device = oneSwitch(result.network, "a front panel is that of one device");
      const title = device?.name ?? (path === "-" ? "Front panel" : basename(path));
      stdout.write(panelSvg(device?.ports, title));
    } else if (format === "markdown") stdout.write(showMarkdown(sheetsOf(result)));
    else stdout.write(showText(sheetsOf(result), stdout.hasColour()));
    return EXIT.fine;
  },
};
