// What ten times the input costs, in each way that an input can grow.
import assert from "node:assert/strict";
import { BUNDLE } from "../../test/support/cli.js";
import { scratch } from "../../test/support/scratch.js";
import { measure, type Side } from "./measure.ts";
import { cell, count, ratio, table } from "./table.ts";

interface Input {
  readonly noun: string;
  /** Large enough that Node's start does not hide the work. */
  readonly size: number;
  files(size: number): Record<string, string>;
  /** The table to expand, which has `size` rows. Without it, the folder is linted. */
  readonly table?: string;
}

function lines(size: number, line: (i: number) => string): string {
  return Array.from({ length: size }, (_, i) => `${line(i + 1)}\n`).join("");
}

function manyFiles(size: number, text: (i: number) => string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: size }, (_, i) => [`${i + 1}.yaml`, text(i + 1)]));
}

function switchOf(ports: number): string {
  return `ethernet_interfaces:
  ether1-ether${ports}: { mtu: 9216 }
bridge_interfaces:
  br1:
    members:
      ether1-ether${ports}: { mode: trunk, trunk: { vlans: 10-19 } }
`;
}

const INPUTS: readonly Input[] = [
  {
    noun: "ports",
    size: 5_000,
    table: "bridge_ports",
    files: (size) => ({ "spec.yaml": switchOf(size) }),
  },
  {
    noun: "selectors, inside one range",
    size: 2_000,
    table: "ethernet_interfaces",
    files: (size) => ({
      "spec.yaml": `ethernet_interfaces:\n  ether1-ether${size}: { mtu: 9216 }\n${lines(size, (i) => `  ether${i}: { comment: host ${i} }`)}`,
    }),
  },
  {
    noun: "layers",
    size: 200,
    table: "ethernet_interfaces",
    files: (size) => ({
      ...manyFiles(
        size,
        (i) => `ethernet_interfaces:\n  ether1,=ether${i}-b: { mtu: ${1500 + i} }\n`,
      ),
      "spec.yaml": `extends:\n${lines(size, (i) => `  - ${i}.yaml`)}ethernet_interfaces:\n  ether1: { absent: true }\n`,
    }),
  },
  {
    noun: "lines of YAML, 70 bytes each",
    size: 10_000,
    table: "hosts",
    files: (size) => ({
      "spec.yaml": `tables:\n  hosts: { each: host in hosts }\nhosts:\n${lines(size, (i) => `  host-${i}: { zone: eu-west-${i % 3}, size: large, ports: [22, 443, 8080] }`)}`,
    }),
  },
  {
    noun: "recipe rows",
    size: 20_000,
    table: "servers",
    files: (size) => ({
      "spec.yaml": `tables:
  servers:
    each: ["app in range(${size / 100})", i in range(100)]
    value: { name: "app\${app}-\${i}", zone: "\${element(zones, i)}" }
zones: [a, b, c]
`,
    }),
  },
  {
    noun: "rows in each of two joined CSV files",
    size: 10_000,
    table: "pairs",
    files: (size) => ({
      "hosts.csv": `name,rack,address\n${lines(size, (i) => `host${i},rack${size + 1 - i},10.${i >> 16}.${(i >> 8) & 255}.${i & 255}`)}`,
      "racks.csv": `id,room,owner\n${lines(size, (i) => `rack${i},"hall ${i % 40}, east",team${i % 7}`)}`,
      "spec.yaml": `load: { hosts: hosts.csv, racks: racks.csv }
tables:
  pairs:
    each: [host in hosts, rack in racks]
    where: host.rack == rack.id
    key: \${host.name}
    set: { address: "\${host.address}" }
`,
    }),
  },
  { noun: "specs to lint", size: 50, files: (size) => manyFiles(size, () => switchOf(26)) },
];

export function growthFigures(rounds: number): string {
  return table(
    ["input", "as given", "ten times that", "time", "memory"],
    INPUTS.map((input) => {
      const title = `${count(input.size)} ${input.noun}`;
      const [usual, tenfold] = measure({
        title,
        sides: [sideOf(input, input.size), sideOf(input, 10 * input.size)],
        rounds,
        isShort: true,
        verify: (outputs) =>
          assert.deepEqual(
            outputs.map((output) => sizeOf(input, output)),
            [input.size, 10 * input.size],
          ),
      });
      return [
        title,
        cell(usual),
        cell(tenfold),
        ratio(tenfold.median, usual.median),
        ratio(tenfold.megabytes, usual.megabytes),
      ];
    }),
  );
}

function sideOf({ files, table }: Input, size: number): Side {
  const args = table ? ["expand", "spec.yaml", "--table", table] : ["lint", ".", "--strict"];
  return {
    name: count(size),
    command: [process.execPath, BUNDLE, ...args],
    cwd: scratch(files(size)),
  };
}

function sizeOf({ table }: Input, output: string): number {
  return table ? Object.keys(JSON.parse(output)).length : Number(/(\d+) specs/.exec(output)?.[1]);
}
