// In format 2, whether one item is valid never depends on which other valid items there are. The
// names here are one letter apart on purpose, since that is where a guess would misfire.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { tablesOf } from "../support/engine.js";
import { fuzzing } from "../support/fuzzing.js";

const WORDS = [
  "users",
  "user",
  "rules",
  "roles",
  "rule",
  "ingress_rules",
  "egress_rules",
  "keys",
  "members",
  "mode",
  "vlan10",
  "tables",
  "size",
  "site",
];
const word = fc.constantFrom(...WORDS);
const setting = fc.oneof(
  fc.constantFrom(
    1,
    "access",
    true,
    null,
    [],
    ["a"],
    {},
    { mode: "trust" },
    { members: { e1: {} } },
  ),
  fc.dictionary(word, fc.constant({ a: {} }), { maxKeys: 2 }),
);
const children = fc.dictionary(word, fc.constant({ id: 1 }), { maxKeys: 3 });
const extra = fc.dictionary(word, setting, { maxKeys: 2 });

/** Each part is `[section, name, value]`, and any choice of them makes a valid spec. */
const part = fc.oneof(
  fc.tuple(
    fc.constant("groups"),
    word,
    fc
      .tuple(
        extra,
        fc.record(
          { users: children, rules: children, ingress_rules: children },
          { requiredKeys: ["users"] },
        ),
      )
      .map(([{ rules, ingress_rules, ...others }, read]) => ({ ...others, ...read })),
  ),
  fc.tuple(fc.constant("data"), word, setting),
  fc.tuple(
    fc.constant("interfaces"),
    fc.constantFrom("ether1", "ether2", "Gi1/0/1", "vlan99", "sfp1"),
    fc.record({ extra, mtu: fc.constantFrom(1500, 9000) }, { requiredKeys: [] }),
  ),
  fc.tuple(
    fc.constant("members"),
    fc.constantFrom("ether1", "ether3", "GigabitEthernet1/0/1", "vlan99", "bond1", "br1"),
    fc.record({ mode: fc.constant("access"), access: fc.constant({ vlan_id: 10 }), extra }),
  ),
  fc.tuple(
    fc.constant("hosts"),
    fc.constantFrom("web", "Total", "db;1", "names", "# old", "007"),
    fc.constantFrom("north", "", "a;b;c", "80|443", "site", "12"),
  ),
);

function expand(parts) {
  const section = (name) =>
    Object.fromEntries(parts.filter(([kind]) => kind === name).map(([, ...entry]) => entry));
  const hosts = Object.entries(section("hosts")).map((cells) => `${cells.join(",")}\n`);
  const spec = {
    "tf-unfold": 2,
    load: { hosts: "hosts.csv" },
    data: { ...section("data"), groups: section("groups") },
    ethernet_interfaces: section("interfaces"),
    bridge_interfaces: { br1: { mtu: 9000, members: section("members") } },
    tables: {
      group_users: { each: ["group in groups", "u in group.users"] },
      group_rules: { each: ["group in groups", "r in try(group.rules, {})"] },
      group_ingress: { each: ["group in groups", "r in try(group.ingress_rules, {})"] },
      machines: {
        each: "host in hosts",
        key: "${host.name}",
        set: { size: '${try(host.size, "small")}' },
      },
    },
  };
  return tablesOf(spec, { files: { "hosts.csv": `name,site\n${hosts.join("")}` } });
}

test("adding or removing a valid item, field, port or CSV row fails no spec, and loses no other row", async () => {
  const parts = fc.uniqueArray(part, {
    selector: ([section, name]) => `${section} ${name}`,
    minLength: 1,
    maxLength: 14,
    size: "max",
  });
  const holds = async (all, removed) => {
    const [more, fewer] = [await expand(all), await expand(all.toSpliced(removed % all.length, 1))];
    for (const [table, rows] of Object.entries(fewer))
      assert.deepEqual(
        Object.keys(rows).filter((key) => !Object.hasOwn(more[table], key)),
        [],
        table,
      );
  };
  await fc.assert(fc.asyncProperty(parts, fc.nat(), holds), fuzzing(60));
});
