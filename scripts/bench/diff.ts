// `diff` of the largest switch that one selector can name, with every row changed.
import assert from "node:assert/strict";
import { BUNDLE } from "../../test/support/cli.js";
import { scratch } from "../../test/support/scratch.js";
import { measure, type Side } from "./measure.ts";
import { cell, count, ratio, table } from "./table.ts";

const PORTS = 65_000;

function switchOf(ports: number, mtu: number, vlan: number): string {
  return `tf-unfold: 2
ethernet_interfaces:
  ether1-ether${ports}: { mtu: ${mtu} }
bridge_interfaces:
  br1:
    members:
      ether1-ether${ports}: { mode: access, access: { vlan_id: ${vlan} } }
`;
}

export function diffFigures(rounds: number): string {
  const row = (title: string, vlan: number): string[] => {
    const side = (ports: number): Side => ({
      name: `${count(ports)} ports`,
      command: [process.execPath, BUNDLE, "diff", "old.yaml", "new.yaml"],
      cwd: scratch({
        "old.yaml": switchOf(ports, 1500, 10),
        "new.yaml": switchOf(ports, 9000, vlan),
      }),
    });
    const [small, large] = measure({
      title: `diff of ${title}`,
      sides: [side(PORTS / 10), side(PORTS)],
      rounds,
      isShort: true,
      verify([, output]) {
        assert.ok(output.includes(`Change ${count(PORTS)} keys in ethernet_interfaces`));
        assert.equal(output.includes(`Destroy ${count(PORTS)} keys in port_vlans`), vlan !== 10);
      },
    });
    return [title, cell(small), cell(large), ratio(large.median, small.median)];
  };
  return table(
    ["every port changes", `${count(PORTS / 10)} ports`, `${count(PORTS)} ports`, "time"],
    [row("its MTU", 10), row("its MTU and its VLAN", 20)],
  );
}
