// The ways in which an input can grow. Trees of files, networks and diffs have sections of their own.
import { readJson } from "../project.ts";

export interface Input {
  readonly noun: string;
  /** Large enough that Node's start does not hide the work. */
  readonly size: number;
  files(size: number): Record<string, string>;
  readonly args: readonly string[];
  /** The size that a run in `cwd` shows. */
  sizeOf(output: string, cwd: string): number;
}

type Lock = { tables: { bridge_ports: object } };
type Work = Pick<Input, "args" | "sizeOf">;

function expanding(table: string): Work {
  return {
    args: ["expand", "spec.yaml", "--table", table],
    sizeOf: (output) => Object.keys(JSON.parse(output)).length,
  };
}

function lines(size: number, line: (i: number) => string): string {
  return Array.from({ length: size }, (_, i) => `${line(i + 1)}\n`).join("");
}

function manyFiles(size: number, text: (i: number) => string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: size }, (_, i) => [`${i + 1}.yaml`, text(i + 1)]));
}

function spec(text: string): { "spec.yaml": string } {
  return { "spec.yaml": `tf-unfold: 2\n${text}` };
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

function hostsOf(size: number): string {
  return `tables:
  hosts: { each: host in hosts }
data:
  hosts:
${lines(size, (i) => `    host-${i}: { zone: eu-west-${i % 3}, size: large, ports: [22, 443, 8080] }`)}`;
}

export const INPUTS: readonly Input[] = [
  {
    noun: "ports",
    size: 5_000,
    files: (size) => spec(switchOf(size)),
    ...expanding("bridge_ports"),
  },
  {
    noun: "ports with a profile and a template",
    size: 5_000,
    files: (size) =>
      spec(`port_profiles:
  desk: { mtu: 9216, description: "desk \${port.number}" }
ethernet_interfaces:
  ether1-ether${size}: { profile: desk }
`),
    ...expanding("ethernet_interfaces"),
  },
  {
    noun: "selectors, inside one range",
    size: 2_000,
    files: (size) =>
      spec(`ethernet_interfaces:
  ether1-ether${size}: { mtu: 9216 }
${lines(size, (i) => `  ether${i}: { description: host ${i} }`)}`),
    ...expanding("ethernet_interfaces"),
  },
  {
    noun: "layers",
    size: 200,
    files: (size) => ({
      ...manyFiles(
        size,
        (i) => `ethernet_interfaces:\n  ether1,=ether${i}-b: { mtu: ${1500 + i} }\n`,
      ),
      ...spec(`extends:
${lines(size, (i) => `  - ${i}.yaml`)}ethernet_interfaces:
  ether1: { absent: true }
`),
    }),
    ...expanding("ethernet_interfaces"),
  },
  {
    noun: "lines of YAML, 70 bytes each",
    size: 10_000,
    files: (size) => spec(hostsOf(size)),
    ...expanding("hosts"),
  },
  {
    noun: "items, each under a check",
    size: 5_000,
    files: (size) =>
      spec(`${hostsOf(size)}checks:
  zones: { each: host in hosts, condition: 'startswith(host.zone, "eu-")' }
`),
    ...expanding("hosts"),
  },
  {
    noun: "locals",
    size: 1_000,
    files: (size) =>
      spec(`locals:
${lines(size, (i) => `  name${i}: \${upper("host-${i}")}`)}  all:
${lines(size, (i) => `    - \${local.name${i}}`)}tables:
  names: { each: name in local.all }
`),
    ...expanding("names"),
  },
  {
    noun: "recipe rows",
    size: 20_000,
    files: (size) =>
      spec(`data: { zones: [a, b, c] }
tables:
  servers:
    each: ["app in range(${size / 100})", i in range(100)]
    value: { name: "app\${app}-\${i}", zone: "\${element(zones, i)}" }
`),
    ...expanding("servers"),
  },
  {
    noun: "rows in each of two joined CSV files",
    size: 10_000,
    files: (size) => ({
      "hosts.csv": `name,rack,address\n${lines(size, (i) => `host${i},rack${size + 1 - i},10.${i >> 16}.${(i >> 8) & 255}.${i & 255}`)}`,
      "racks.csv": `id,room,owner\n${lines(size, (i) => `rack${i},"hall ${i % 40}, east",team${i % 7}`)}`,
      ...spec(`load: { hosts: hosts.csv, racks: racks.csv }
tables:
  pairs:
    each: [host in hosts, rack in racks]
    where: host.rack == rack.id
    key: \${host.name}
    set: { address: "\${host.address}" }
`),
    }),
    ...expanding("pairs"),
  },
  {
    noun: "specs to lint",
    size: 50,
    files: (size) => manyFiles(size, () => spec(switchOf(26))["spec.yaml"]),
    args: ["lint", ".", "--strict"],
    sizeOf: (output) => Number(/(\d+) specs/.exec(output)?.[1]),
  },
  {
    noun: "ports in a lock file",
    size: 2_000,
    files: (size) => spec(switchOf(size)),
    args: ["lock", "spec.yaml"],
    sizeOf: (_, cwd) =>
      Object.keys(readJson<Lock>(`${cwd}/spec.lock.json`).tables.bridge_ports).length,
  },
  {
    noun: "ports in a config to import",
    size: 500,
    files: (size) => ({
      "switch.cfg": `version 17.15\n${lines(
        size,
        (i) =>
          `interface GigabitEthernet${Math.ceil(i / 50)}/0/${(i % 50) + 1}\n description room ${(i * 7919) % 10_007}\n switchport mode access\n!`,
      )}end\n`,
    }),
    args: ["import", "switch.cfg"],
    sizeOf: (output) => output.match(/description: room /g)?.length ?? 0,
  },
  {
    noun: "`moved` blocks",
    size: 5_000,
    files: (size) => spec(switchOf(size)),
    args: [
      ...["moved", "spec.yaml", "--table", "ethernet_interfaces"],
      ...["--from", 'a.old["${key}"]', "--to", 'a.new["${key}"]'],
    ],
    sizeOf: (output) => output.match(/^moved /gm)?.length ?? 0,
  },
];
