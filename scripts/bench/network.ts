// A network of many switches: to lint it whole, and to ask it for one device.
import assert from "node:assert/strict";
import { BUNDLE } from "../../test/support/cli.js";
import { scratch } from "../../test/support/scratch.js";
import { measure, type Side } from "./measure.ts";
import { cell, count, ratio, table } from "./table.ts";

/** A pod is 24 access switches and the distribution switch that they are linked to. */
const PODS = 40;
const SWITCHES = 25 * PODS;

const SHARED = `tf-unfold: 2
vlans:
  10: { name: mgmt }
  20: { name: staff }
  30: { name: phones }
  1024-2047: { name: "tenant-\${vlan.id}" }
port_profiles:
  desk: { portMode: edge, mode: access, access: { vlan_id: staff, voice_vlan_id: phones } }
  uplink: { mode: trunk, trunk: { vlans: declared } }
`;

/** A switch of 48 ports, each with a description of its own. Both arguments are template text. */
function accessSwitch(name: string, number: string): string {
  return `physical_ports: ether1-ether46,sfp1-sfp2
unused_ports: { enabled: false }
bond_interfaces:
  bond1: { members: sfp1-sfp2 }
bridge_interfaces:
  br1:
    members:
      ether1-ether44: { profile: desk, description: "${name} desk \${port.number}" }
      bond1: { profile: uplink }
vlan_interfaces:
  mgmt:
    vlan_id: mgmt
    address: \${cidrhost("10.0.0.0/16", ${number})}/16
    management: true
`;
}

/** A switch of 48 ports, with a bond for each of 24 access switches. */
const DISTRIBUTION_SWITCH = `physical_ports: sfp1-sfp48
bond_interfaces:
  bond[1-24]: { members: "sfp\${2 * port.number - 1}-sfp\${2 * port.number}" }
bridge_interfaces:
  br1: { members: { "bond[1-24]": { profile: uplink } } }
`;

function links(pods: number): string {
  return `links:
  - a: { device: "tor[1-${24 * pods}]", ports: sfp1-sfp2 }
    b: { device: "agg[1-${pods}]", ports: sfp1-sfp48 }
`;
}

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, "    ");
}

function filesOf(stem: string, count: number, textOf: (number: number) => string): string[][] {
  return Array.from({ length: count }, (_, i) => [`devices/${stem}${i + 1}.yaml`, textOf(i + 1)]);
}

const LAYOUTS: Readonly<Record<string, (pods: number) => Record<string, string>>> = {
  ranges: (pods) => ({
    "spec.yaml": `${SHARED}${links(pods)}devices:
  agg[1-${pods}]:
${indented(DISTRIBUTION_SWITCH)}  tor[1-${24 * pods}]:
${indented(accessSwitch("${device.name}", "device.number"))}`,
  }),
  "a file each": (pods) => ({
    "spec.yaml": `${SHARED}${links(pods)}devices: devices/*.yaml\n`,
    ...Object.fromEntries([
      ...filesOf("agg", pods, () => DISTRIBUTION_SWITCH),
      ...filesOf("tor", 24 * pods, (number) => accessSwitch(`tor${number}`, String(number))),
    ]),
  }),
};

export function networkFigures(rounds: number): string {
  const alone = scratch({ "spec.yaml": SHARED + accessSwitch("tor7", "7") });
  const rows = Object.entries(LAYOUTS).map(([layout, filesFor]) => {
    const [tenth, whole] = [scratch(filesFor(PODS / 10)), scratch(filesFor(PODS))];
    const [few, many] = measure({
      title: `lint, ${layout}`,
      sides: [lint(count(SWITCHES / 10), tenth), lint(count(SWITCHES), whole)],
      rounds,
      isShort: false,
      verify(outputs) {
        for (const output of outputs) assert.match(output, /1 spec.*no problems/s);
      },
    });
    const [single, device] = measure({
      title: `one device, ${layout}`,
      sides: [query("alone", alone, {}), query("in the network", whole, { device: "tor7" })],
      rounds: 3 * rounds,
      isShort: true,
      verify([ofSwitch, ofDevice]) {
        assert.equal(Object.keys(JSON.parse(JSON.parse(ofSwitch).bridge_ports)).length, 45);
        assert.equal(ofDevice, ofSwitch);
      },
    });
    return [
      layout,
      ...[cell(few), cell(many), ratio(many.median, few.median)],
      ...[cell(single), cell(device), ratio(device.median, single.median)],
    ];
  });
  return table(
    [
      "devices written as",
      ...[`lint ${count(SWITCHES / 10)}`, `lint ${count(SWITCHES)}`, "ratio"],
      ...["query one switch alone", `query it among ${count(SWITCHES)}`, "ratio"],
    ],
    rows,
  );
}

function lint(name: string, cwd: string): Side {
  return { name, command: [process.execPath, BUNDLE, "lint", "spec.yaml", "--strict"], cwd };
}

function query(name: string, cwd: string, keys: object): Side {
  const tables = "ethernet_interfaces,bridge_ports,bridge_vlans,bond_interfaces,vlan_interfaces";
  const input = JSON.stringify({ file: "spec.yaml", tables, ...keys });
  return { name, command: [process.execPath, BUNDLE], cwd, input };
}
