// The script as a data source, against Node's own start.
import assert from "node:assert/strict";
import { BUNDLE } from "../../test/support/cli.js";
import { scratch } from "../../test/support/scratch.js";
import { readText } from "../project.ts";
import { measure } from "./measure.ts";
import { cell, ratio, table } from "./table.ts";

const SWITCH = `tf-unfold: 2
ethernet_interfaces:
  ether1-ether24: { mtu: 9216 }
  ether7: { description: storage }
  sfp-sfpplus1-sfp-sfpplus2: { mtu: 9216 }
bridge_interfaces:
  br1:
    mtu: 9216
    members:
      ether1-ether20:
        mode: access
        access: { vlan_id: 100 }
      ether21-ether24,sfp-sfpplus1-sfp-sfpplus2:
        mode: trunk
        trunk: { native_vlan_id: 100, vlans: [42, 200-215] }
`;

export function scriptFigures(rounds: number): string {
  const rack = readText("terraform-examples/rack/rack.yaml");
  const cwd = scratch({
    "switch.yaml": SWITCH,
    "rack-1.yaml": rack.replace("tf-unfold: 2\n", ""),
    "rack-2.yaml": rack,
  });
  const rowsIn = (json: string): number => Object.keys(JSON.parse(json)).length;

  const row = (title: string, query: object, verify: (result: string) => void): string[] => {
    const [node, script] = measure({
      title,
      sides: [
        { name: "node -e 0", command: [process.execPath, "-e", "0"], cwd },
        { name: "script", command: [process.execPath, BUNDLE], cwd, input: JSON.stringify(query) },
      ],
      rounds,
      isShort: true,
      verify: ([, result]) => verify(result),
    });
    return [title, cell(script), cell(node), ratio(script.median, node.median)];
  };

  return table(
    ["query", "the script", "`node -e 0`", "ratio"],
    [
      row("a 26-port switch, all six tables", { file: "switch.yaml" }, (result) =>
        assert.equal(rowsIn(JSON.parse(result).bridge_ports), 26),
      ),
      ...[2, 1].map((format) =>
        row(
          `the rack's 36,864 \`port_vlans\`, in format ${format}`,
          { file: `rack-${format}.yaml`, table: "port_vlans" },
          (result) => assert.equal(rowsIn(result), 36_864),
        ),
      ),
    ],
  );
}
