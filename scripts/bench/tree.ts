// A folder tree of small files, each checked against a schema.
import assert from "node:assert/strict";
import { BUNDLE, cli } from "../../test/support/cli.js";
import { scratch, writeFiles } from "../../test/support/scratch.js";
import { measure, type Side } from "./measure.ts";
import { cell, count, ratio, table } from "./table.ts";

const FILES = 5_000;

const SPEC = `tf-unfold: 2
load:
  networks: envs/*/networks/*.yaml
tables:
  subnets:
    each: [network in networks, subnet in network.subnets]
`;

const SCHEMA = JSON.stringify({
  type: "object",
  required: ["region", "subnets"],
  additionalProperties: false,
  properties: {
    region: { enum: ["eu-west", "us-east"] },
    mtu: { type: "integer", minimum: 1300 },
    subnets: { type: "object", additionalProperties: { $ref: "#/$defs/subnet" } },
  },
  $defs: {
    subnet: {
      type: "object",
      required: ["cidr"],
      properties: { cidr: { type: "string", pattern: "^[0-9.]+/[0-9]+$" } },
    },
  },
});

function network(i: number, region: string): string {
  const prefix = `10.${(i >> 8) & 255}.${i & 255}`;
  return `# yaml-language-server: $schema=../../../network.schema.json
region: ${region}
mtu: 1500
subnets:
  public: { cidr: ${prefix}.0/25 }
  private: { cidr: ${prefix}.128/25 }
`;
}

function treeOf(size: number): string {
  const pathOf = (i: number): string => `envs/env${Math.floor(i / 50)}/networks/net${i}.yaml`;
  const networks = Array.from({ length: size }, (_, i) => [pathOf(i), network(i, "eu-west")]);
  const cwd = scratch({
    ...Object.fromEntries(networks),
    "spec.yaml": SPEC,
    "network.schema.json": SCHEMA,
  });
  // A clean run proves nothing unless a wrong file, the last one made, would have been found.
  writeFiles(cwd, { [pathOf(size - 1)]: network(size - 1, "moon") });
  assert.match(cli(["lint", "spec.yaml"], { cwd }).stdout, /schema-violation.*: 1 error\./s);
  writeFiles(cwd, { [pathOf(size - 1)]: network(size - 1, "us-east") });
  return cwd;
}

export function treeFigures(rounds: number): string {
  // A search of the folder does all that naming the spec does, and looks at each file besides.
  const command = [process.execPath, BUNDLE, "lint", ".", "--strict"];
  const side = (size: number): Side => ({ name: count(size), command, cwd: treeOf(size) });
  const [usual, tenfold] = measure({
    title: "tree",
    sides: [side(FILES), side(10 * FILES)],
    rounds,
    isShort: false,
    verify(outputs) {
      for (const output of outputs) assert.equal(output, "Checked 1 spec: no problems.\n");
    },
  });
  const growth = [ratio(tenfold.median, usual.median), ratio(tenfold.megabytes, usual.megabytes)];
  return table(
    ["command", `${count(FILES)} files`, `${count(10 * FILES)} files`, "time", "memory"],
    [["`lint .`", cell(usual), cell(tenfold), ...growth]],
  );
}
