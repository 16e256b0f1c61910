import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { NETWORK_TABLES, PORT_TABLES } from "../../src/network/tables/tables.ts";
import { cliJson } from "../support/cli.js";
import { ROOT, scratchExample } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling, twoTrunks } from "./hcl.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const source = (module, file) => read(`terraform-examples/modules/${module}/${file}`);
const declared = (text, block) =>
  [...text.matchAll(new RegExp(`^${block} "(\\w+)"`, "gm"))].map(([, name]) => name);

test("flatten has an input for each field of a recipe", () => {
  const fields = Object.keys(
    JSON.parse(read("schema/spec-2.schema.json")).definitions.recipe.properties,
  );
  const inputs = declared(source("flatten", "variables.tf"), "variable");
  assert.deepEqual(
    inputs.filter((name) => fields.includes(name)),
    fields,
  );
});

describe("inputs and outputs", needsTerraform, () => {
  // Terraform would make strings of the numbers and bools, or fail, if it unified these.
  const UNLIKE = {
    a: { size: 1, tags: [1, "two", true] },
    b: { size: "large", tags: { nested: [{ x: 1 }, { y: null }] } },
    c: { size: false },
  };
  const RECIPES = `
    vars: { floor: 0 }
    numbers: [1, 2, 3]
    tables:
      large:
        each: n in numbers
        where: n > var.floor
        shard: \${n % 2}`;
  const NETWORK = `
    tf-unfold: 2
    vlans: { 10: { name: mgmt } }
    bond_interfaces: { bond1: { members: sfp1-sfp2 } }
    bridge_interfaces: { br1: { members: { bond1: { mode: trunk, trunk: { vlans: mgmt } } } } }
    vlan_interfaces: { mgmt: { vlan_id: mgmt } }
    devices: { "tor[1-2]": {} }
    links: [{ a: { device: tor1, ports: sfp1-sfp2 }, b: { device: tor2, ports: sfp1-sfp2 } }]`;
  const TYPED = `
    variable "spec" {
      type = object({
        vlan_names = optional(map(string))
        bridge_interfaces = map(object({
          mtu = optional(number)
          members = map(object({
            mode   = optional(string)
            access = optional(object({ vlan_id = optional(number) }))
            trunk  = optional(object({ native_vlan_id = optional(number), vlans = optional(list(string)) }))
          }))
        }))
      })
      default = {
        bridge_interfaces = { br1 = { members = {
          ether1 = { trunk = { native_vlan_id = 5 } }
          ether2 = { mode = "access", access = { vlan_id = 7 } }
        } } }
      }
    }
    variable "networks" {
      type    = map(object({ zone = optional(string), subnets = optional(set(string)) }))
      default = { prod = { subnets = ["b", "a"] }, test = {} }
    }`;
  const CALLS = {
    file: call("ports", { file: "switch.yaml" }),
    views: call("ports", { file: "switch.yaml", tables: ["bridge_ports", "port_vlans.shards"] }),
    inline: call("ports", {
      spec: { ethernet_interfaces: UNLIKE },
      tables: null,
      vars: null,
      strict: null,
      node: null,
    }),
    layered: call("ports", { file: "switch.yaml", spec: "${var.spec}", strict: true }),
    recipe: call("table", { file: "recipes.yaml", table: "large", vars: { floor: 1 } }),
    view: call("table", { file: "recipes.yaml", spec: { numbers: [4, 5] }, table: "large.shards" }),
    unlike: call("flatten", { data: { items: UNLIKE }, each: "item in items", value: "$${item}" }),
    typed: call("flatten", {
      data: "${tomap({ networks = var.networks })}",
      each: ["network in networks", "subnet in network.subnets"],
      separator: ".",
      node: process.execPath,
    }),
    fields: call("flatten", {
      data: { hosts: [{ id: "a", size: 2 }, { id: "b" }, { id: "c" }, { id: "b" }] },
      each: "host in hosts",
      let: { name: "$${var.site}-$${host.id}" },
      where: 'host.id != "c"',
      key: "$${name}",
      defaults: { size: 1 },
      set: { name: "$${name}" },
      duplicates: "allow_equal",
      shard: "$${upper(host.id)}",
      vars: { site: "ams" },
      max_rows: 2_000_000,
    }),
    text: call("flatten", {
      data: { notes: { a: { text: "$${1 + 1} <é>" } } },
      each: "n in notes",
    }),
    format2: call("flatten", {
      spec_format: 2,
      data: { tables: { oak: { legs: 4 } } },
      each: "item in tables",
      strict: true,
    }),
    silenced: call("flatten", {
      data: { vlan_name: { office: 10 } },
      each: "id in [10]",
      ignore: [{ code: "misspelt-field", at: "vlan_name" }],
      strict: true,
    }),
    layered2: call("table", {
      file: "format2.yaml",
      spec: { data: { sizes: [2] } },
      table: "sizes",
    }),
    network: call("ports", {
      file: "network.yaml",
      tables: NETWORK_TABLES.map(({ name }) => name),
    }),
    device: call("table", { file: "network.yaml", device: "tor2", table: "bond_members" }),
    empty: call("flatten", { each: "n in []", shard: "$${n}" }),
  };
  let outputs, folder;

  before(() => {
    folder = scratchExample("case", {
      ...calling(CALLS),
      "variables.tf": TYPED,
      "switch.yaml": twoTrunks([31, 32]),
      "recipes.yaml": RECIPES,
      "network.yaml": NETWORK,
      "format2.yaml":
        "{ tf-unfold: 2, data: { sizes: [1] }, tables: { sizes: { each: n in sizes } } }",
    });
    const tf = terraform(folder);
    assert.doesNotMatch(tf.apply(), /Warning/);
    outputs = tf.outputs();
  });

  test("ports gives the six tables that expand gives", () => {
    const { shards, ...all } = outputs.file;
    const tables = Object.fromEntries(Object.entries(all).filter(([, rows]) => rows !== null));
    assert.deepEqual(tables, cliJson(["expand", "switch.yaml"], { cwd: folder }));
    assert.deepEqual(Object.keys(tables).sort(), [...PORT_TABLES].sort());
    assert.deepEqual(shards, {});
  });

  test("ports has an output for each table of a network", () => {
    const { shards, ...tables } = outputs.network;
    assert.deepEqual(tables, cliJson(["expand", "network.yaml"], { cwd: folder }));
  });

  test("with device, the keys are those of a spec for one switch", () => {
    assert.deepEqual(Object.keys(outputs.device.rows), ["bond1/sfp1", "bond1/sfp2"]);
  });

  test("a table that was not asked for is null, and an empty one is empty", () => {
    assert.deepEqual(
      PORT_TABLES.filter((name) => outputs.views[name] !== null),
      ["bridge_ports"],
    );
    assert.deepEqual(outputs.inline.port_vlans, {});
    assert.deepEqual(outputs.empty, { rows: {}, shards: {} });
  });

  test("the shards of ports hold the rows of their table", () => {
    const { port_vlans: shards, ...others } = outputs.views.shards;
    assert.deepEqual(others, {});
    assert.deepEqual(Object.keys(shards), [
      "br1/ether1/0",
      "br1/ether1/32",
      "br1/ether2/0",
      "br1/ether2/32",
    ]);
    assert.deepEqual(Object.assign({}, ...Object.values(shards)), outputs.file.port_vlans);
  });

  test("a typed variable is a layer on the file, and its nulls override nothing", () => {
    const { "br1/ether1": trunk, "br1/ether2": access } = outputs.layered.bridge_ports;
    assert.deepEqual([trunk.mode, trunk.pvid, trunk.tagged_vlans], ["trunk", 5, "31-32"]);
    assert.deepEqual([access.mode, access.pvid, access.tagged_vlans], ["access", 7, ""]);
  });

  test("rows of unlike shapes keep their types", () => {
    assert.deepEqual(outputs.inline.ethernet_interfaces, UNLIKE);
    assert.deepEqual(outputs.unlike, { rows: UNLIKE, shards: null });
  });

  test("table gives a table or a view", () => {
    assert.deepEqual(outputs.recipe, { rows: { 2: { n: 2 }, 3: { n: 3 } } });
    assert.deepEqual(outputs.view, { rows: { 0: { 4: { n: 4 } }, 1: { 5: { n: 5 } } } });
  });

  test("flatten takes maps, sets and null optional fields", () => {
    assert.deepEqual(outputs.typed.rows, {
      "prod.a": { network_key: "prod", subnet: "a" },
      "prod.b": { network_key: "prod", subnet: "b" },
    });
  });

  test("flatten passes on the fields of a recipe", () => {
    const a = { "ams-a": { id: "a", name: "ams-a", size: 2 } };
    const b = { "ams-b": { id: "b", name: "ams-b", size: 1 } };
    assert.deepEqual(outputs.fields, { rows: { ...a, ...b }, shards: { A: a, B: b } });
  });

  test("in format 2, data may have the name of one of a spec's keys", () => {
    assert.deepEqual(outputs.format2.rows, { oak: { item_key: "oak", legs: 4 } });
  });

  test("flatten's ignore silences a warning, even under strict", () => {
    assert.deepEqual(outputs.silenced.rows, { 10: { id: 10 } });
  });

  test("an inline spec is read in the format of the file beneath it", () => {
    assert.deepEqual(outputs.layered2.rows, { 2: { n: 2 } });
  });

  test("flatten does not evaluate data", () => {
    assert.equal(outputs.text.rows.a.text, "${1 + 1} <é>");
  });
});
