// The schema for editors must neither underline a valid spec nor miss a field.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Ajv } from "ajv";
import { BLOCK_FIELDS, FIELDS } from "../../src/network/settings/fields.ts";
import { NETWORK_KEYS } from "../../src/spec/keys.ts";
import { run } from "../support/engine.js";
import { access, bridge, marked, trunk } from "./specs.js";

const schema = JSON.parse(readFileSync("schema/spec-2.schema.json", "utf8"));
const fits = new Ajv({ allowUnionTypes: true, strictTypes: false }).compile(schema);

/** Each definition of the schema, with the program's fields and a spec that has one such entry. */
const PARTS = {
  interface: [FIELDS.interface, (e1) => ({ ethernet_interfaces: { e1 } })],
  bridge: [FIELDS.bridge, (br) => ({ bridge_interfaces: { br } })],
  member: [FIELDS.member, (own) => bridge({ e1: { ...access(1), ...own } })],
  access: [
    BLOCK_FIELDS.access,
    (own) => bridge({ e1: { mode: "access", access: { vlan_id: 1, ...own } } }),
  ],
  trunk: [BLOCK_FIELDS.trunk, (own) => bridge({ e1: trunk(1, own) })],
  bond: [FIELDS.bond, (own) => ({ bond_interfaces: { b: { members: "e1", ...own } } })],
  vlanInterface: [
    FIELDS["VLAN interface"],
    (own) => ({ ...bridge({ e1: access(1) }), vlan_interfaces: { v: { vlan_id: 1, ...own } } }),
  ],
  vlan: [FIELDS.VLAN, (own) => ({ vlans: { 10: own } })],
  portProfile: [FIELDS.profile, (p) => ({ port_profiles: { p } })],
};

test("the schema has exactly the fields and keys that the program has, and describes each", () => {
  const described = ({ description, $ref }) =>
    description ??
    described(
      $ref
        .split("/")
        .slice(1)
        .reduce((part, key) => part[key], schema),
    );
  const keysOf = ({ properties }) =>
    Object.keys(properties).filter((key) => described(properties[key]));
  for (const [name, [fields]] of Object.entries(PARTS))
    assert.deepEqual(keysOf(schema.definitions[name]).sort(), [...fields.keys()].sort(), name);
  const missing = (keys, part) => keys.filter((key) => !keysOf(part).includes(key));
  assert.deepEqual(missing([...NETWORK_KEYS, "devices", "links"], schema), []);
  assert.deepEqual(missing([...NETWORK_KEYS, "extends", "vars"], schema.definitions.device), []);
});

test("the schema accepts each value that the program accepts", async () => {
  const values = [null, true, 100, 1.5, "100", " Yes", "AUTO", "Access", " Passive", "none"];
  values.push(" 10.0.0.1/8", "${null}", [100], {});
  const tried = new Set();
  let accepted = 0;
  for (const [fields, specWith] of Object.values(PARTS)) {
    for (const [name, field] of fields) {
      // Most kinds of entry share a field, as the schema's do its definition.
      const identity = `${name} ${field.read?.name}`;
      for (const value of tried.has(identity) ? [] : values) {
        const spec = marked({
          port_profiles: { 100: {}, 1.5: {}, true: {} },
          ...specWith({ [name]: value }),
        });
        if (fits(spec)) accepted++;
        else assert.equal((await run(spec)).result, undefined, JSON.stringify(spec));
      }
      tried.add(identity);
    }
  }
  assert.ok(accepted > 100, `only ${accepted} specs were accepted`);
});

test("the schema and the program refuse the same mistakes, at the top level and on a device", async () => {
  const mistakes = [
    ...Object.values(PARTS).map(([, specWith]) => specWith({ shutdown: true })),
    PARTS.bond[1]({ lacp: "on" }),
    PARTS.vlanInterface[1]({ address: "10.0.0.1" }),
    PARTS.access[1]({ voice_vlan_id: 4095 }),
    { platform: "junos" },
    { vlans: [10] },
    { bonds: {} },
  ];
  for (const keys of [...mistakes, ...mistakes.map((a) => ({ devices: { a } }))]) {
    const spec = marked(keys);
    assert.deepEqual(
      [fits(spec), (await run(spec)).result],
      [false, undefined],
      JSON.stringify(keys),
    );
  }
});
