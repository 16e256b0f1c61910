// The Terraform configurations that are compared. Each is the rack's 18 ports with `vlans` VLANs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cli } from "../../test/support/cli.js";
import { ROOT, scratchExample } from "../../test/support/scratch.js";
import { terraform, terraformEnvironment } from "../../test/support/terraform.js";
import type { Side } from "./measure.ts";

export const PORTS = 18;
const FIRST_VLAN = 1024;

const PORT_LIST = `concat([for i in range(1, 17) : "ether\${i}"], ["sfp-sfpplus1", "sfp-sfpplus2"])`;

/** `local.rows` in plain HCL, whose `range` gives at most 1,024 numbers. */
function plainRows(vlans: number): string {
  return `locals {
  vlans = flatten([for base in range(0, ${vlans}, 1024) : [for i in range(min(1024, ${vlans} - base)) : ${FIRST_VLAN} + base + i]])
  rows = {
    for pair in setproduct(${PORT_LIST}, local.vlans) :
    "br1/\${pair[0]}/\${pair[1]}" => { bridge = "br1", interface = pair[0], vlan_id = pair[1], tagged = true }
  }
}
`;
}

function portsModule(vlans: number, table: string): string {
  return `module "ports" {
  source = "../modules/ports"
  file   = "../rack/rack.yaml"
  tables = ["${table}"]
  spec   = { vlan_names = { tenants = "${FIRST_VLAN}-${FIRST_VLAN + vlans - 1}" } }
}
`;
}

function resourceFor(rows: string): string {
  return `resource "terraform_data" "row" {
  for_each = ${rows}
  input    = each.value
}
`;
}

function plan(name: string, main: string, files: Record<string, string> = {}): Side {
  const versions = readFileSync(join(ROOT, "terraform-examples/rack/versions.tf"), "utf8");
  const cwd = scratchExample("bench", { "main.tf": main, "versions.tf": versions, ...files });
  terraform(cwd);
  const command = ["terraform", "plan", "-no-color", "-input=false"];
  return { name, command, cwd, env: terraformEnvironment() };
}

/** A plan of `rest` after the `ports` module, which reads `table` from a lock. */
function planFromLock(name: string, vlans: number, table: string, rest: string, files = {}): Side {
  const side = plan(
    name,
    `module "ports" {
  source = "../modules/ports"
  lock   = "rack.lock.json"
  tables = ["${table}"]
}
${rest}`,
    {
      "rack.yaml": `tf-unfold: 2
extends: ../rack/rack.yaml
vlan_names: { tenants: ${FIRST_VLAN}-${FIRST_VLAN + vlans - 1} }
`,
      ...files,
    },
  );
  const { status, stderr } = cli(["lock", "rack.yaml", "--table", table], { cwd: side.cwd });
  if (status !== 0) throw new Error(stderr);
  return side;
}

function shardsOf(shards: string, source = "../rack/shard"): string {
  return `module "shard" {
  source   = "${source}"
  for_each = ${shards}
  rows     = each.value
}
`;
}

export function throughShards(vlans: number, table: string): Side {
  return plan(
    `${table}.shards`,
    portsModule(vlans, `${table}.shards`) + shardsOf(`module.ports.shards.${table}`),
  );
}

/** Shards from a lock, whose rows reach the child module as objects, and as JSON strings. */
export function shardsFromLock(vlans: number): [Side, Side] {
  const [view, shards] = ["port_vlans.shards", "module.ports.shards.port_vlans"];
  const encoded = `locals {
  shards = { for shard, rows in ${shards} : shard => { for key, row in rows : key => jsonencode(row) } }
}
`;
  const child = `variable "rows" {
  type = map(string)
}
${resourceFor("var.rows").replace("each.value", "jsondecode($&)")}`;
  return [
    planFromLock("rows as objects", vlans, view, shardsOf(shards)),
    planFromLock("rows as strings", vlans, view, encoded + shardsOf("local.shards", "./shard"), {
      "shard/main.tf": child,
    }),
  ];
}

export function throughRanges(vlans: number): Side {
  const table = "bridge_vlan_ranges";
  return plan(table, portsModule(vlans, table) + resourceFor(`module.ports.${table}`));
}

export function flatInHcl(vlans: number): Side {
  return plan("flat for_each", plainRows(vlans) + resourceFor("local.rows"));
}

/** The least that Terraform can take for so many resources. Their addresses are not stable. */
export function byCount(vlans: number): Side {
  return plan(
    "count",
    `locals {
  ports = ${PORT_LIST}
}
resource "terraform_data" "row" {
  count = ${PORTS * vlans}
  input = {
    bridge    = "br1"
    interface = local.ports[count.index % ${PORTS}]
    vlan_id   = ${FIRST_VLAN} + floor(count.index / ${PORTS})
    tagged    = true
  }
}
`,
  );
}

/** The rows with no resources, through the script, from a lock and in plain HCL. Each prints their hash. */
export function rowsAlone(vlans: number): [Side, Side, Side] {
  const hashOf = (rows: string): string =>
    `output "hash" {\n  value = sha256(jsonencode(${rows}))\n}\n`;
  return [
    plan("script", portsModule(vlans, "port_vlans") + hashOf("module.ports.port_vlans")),
    planFromLock("lock", vlans, "port_vlans", hashOf("module.ports.port_vlans")),
    plan("plain HCL", plainRows(vlans) + hashOf("local.rows")),
  ];
}
