// In each example, an output of plain.tf is the map that the resource of the same name must get.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";

/** Example -> table -> its number of rows, one of its keys, and that key's row. */
const EXAMPLES = {
  "parent-child": {
    folders: [5, "backups/daily", { bucket_key: "backups", folder: "daily" }],
    rules: [3, "api/office", { endpoint_key: "api", rule_key: "office", cidr: "192.0.2.0/24" }],
  },
  count: {
    servers: [7, "shop_3", { index: 3, name: "production-shop-04", size: "large", zone: "eu-1a" }],
  },
  tuples: {
    subnets: [
      4,
      "shop-2",
      { network: "shop", network_cidr: "10.1.0.0/16", region: "eu-west", cidr: "10.1.2.0/24" },
    ],
  },
  "product-join": {
    nat_routes: [
      6,
      "private-b/internet",
      {
        route_table: "private-b",
        zone: "eu-1b",
        destination: "0.0.0.0/0",
        instance: "nat-blue",
        metric: null,
      },
    ],
  },
  "lists-of-objects": {
    queues: [
      3,
      "invoices",
      {
        name: "invoices",
        team: "billing",
        retention_days: 30,
        description: "The billing team keeps invoices for 30 days.",
        archived: false,
      },
    ],
  },
  subnets: {
    subnets: [3, "shop.db", { network_key: "shop", subnet_key: "db", cidr_block: "10.1.2.0/24" }],
    grid: [6, "office.c", { network: "office", zone: "c", cidr_block: "10.2.103.0/24" }],
  },
  csv: {
    instances: [4, "web-1", { name: "web-1", size: "small", disk_gb: 20, rack: "007", note: "" }],
  },
  inversion: {
    roles: [3, "admin", [{ name: "on-call", kind: "group" }]],
  },
  factory: {
    subnets: [
      4,
      "prod/shop/db",
      {
        cidr: "10.2.2.0/24",
        region: "eu-central",
        private: true,
        labels: { tier: "production", backup: "hourly" },
      },
    ],
    rules: [
      4,
      "prod/metrics/8126",
      { from: "prod/shop/db", to: "prod/shop/web", port: 8126, protocol: "udp" },
    ],
  },
  ranges: {
    outlets: [12, "A07", { outlet_key: "A07", room: "office", powered: true }],
    subinterfaces: [9, "dmz1.30", { zone: "guard", link: "dmz1", vlan: 30 }],
  },
};

/** What else to check of an example, once it is applied. */
const SEQUELS = {
  "parent-child"({ folder }) {
    const { endpoints, rules } = stateIn(folder).resources;
    assert.equal(rules["database/vpn"].triggers_replace.value, endpoints.database.id);
    assert.equal(rules["api/vpn"].triggers_replace.value, endpoints.api.id);
  },

  count({ tf }) {
    const address = (key) => `terraform_data.servers["${key}"]`;
    assert.deepEqual(tf.plan("-var=environment=staging"), {
      update: [address("shop_0")],
      delete: ["search_0", "search_1", "shop_1", "shop_2", "shop_3", "shop_4"].map(address),
    });
  },

  factory({ folder, tf }) {
    assert.deepEqual(tf.plan(), {});
    const rule = "- { name: ssh, from: shop/admin, to: shop/web, ports: [22] }\n";
    writeFiles(folder, { "envs/dev/rules/admin.yaml": rule });
    assert.match(
      tf.failure(),
      /admin\.yaml:1:3: error\[check-failed\].*no subnet dev\/shop\/admin/,
    );
  },

  csv({ folder, tf }) {
    const text = readFileSync(join(folder, "instances.csv"), "utf8");
    const [header, ...rows] = text.trimEnd().split("\n");
    writeFiles(folder, { "instances.csv": [header, ...rows.reverse()].join("\n") });
    assert.deepEqual(tf.plan(), {});
    writeFiles(folder, { "instances.csv": text.replace("web-2,small", "web-2,large") });
    assert.deepEqual(tf.plan(), { update: ['terraform_data.instances["web-2"]'] });
  },
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

/** The outputs, and resource name -> key -> attributes. Reading the file spares two commands. */
function stateIn(folder) {
  const { outputs, resources } = JSON.parse(readFileSync(join(folder, "terraform.tfstate")));
  const byKey = ({ instances }) =>
    Object.fromEntries(instances.map(({ index_key, attributes }) => [index_key, attributes]));
  const managed = resources.filter(({ mode }) => mode === "managed");
  return {
    outputs: mapValues(outputs, ({ value }) => value),
    resources: Object.fromEntries(managed.map((resource) => [resource.name, byKey(resource)])),
  };
}

test("every example of a recipe is tested here", () => {
  const folders = readdirSync(join(ROOT, "terraform-examples/recipes"));
  assert.deepEqual(folders.sort(), Object.keys(EXAMPLES).sort());
});

for (const [name, tables] of Object.entries(EXAMPLES)) {
  test(`recipes/${name} applies, and equals its plain HCL`, needsTerraform, () => {
    const folder = scratchExample(`recipes/${name}`);
    const tf = terraform(folder);
    assert.doesNotMatch(tf.apply(), /Warning/);

    const { outputs, resources } = stateIn(folder);
    assert.deepEqual(Object.keys(outputs).sort(), Object.keys(tables).sort());
    for (const [table, [size, key, row]] of Object.entries(tables)) {
      const rows = mapValues(resources[table], ({ input }) => input.value);
      assert.deepEqual(rows, outputs[table]);
      assert.deepEqual([Object.keys(rows).length, rows[key]], [size, row]);
    }
    SEQUELS[name]?.({ folder, tf });
  });
}
