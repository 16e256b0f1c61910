// What the user reads in terraform plan.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { RESERVED_KEYS } from "../../src/format1/layer.ts";
import { scratch, scratchExample } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling, resourcePerRow, twoTrunks } from "./hcl.js";
import { planErrors } from "./plan-errors.js";

const FILES = {
  "good.yaml": twoTrunks([10]),
  "format2.yaml": `tf-unfold: 2\n${twoTrunks([10])}`,
  "warning.yaml": "ethernet_interfaces:\n  ether1: { poe: off }\n",
  "error.yaml": twoTrunks([10, 5000]),
};

/** Plans all cases at once, as name -> [call, what its error says], and makes a test of each. */
function refuses(title, cases) {
  describe(title, needsTerraform, () => {
    let errors;
    before(() => {
      const calls = Object.fromEntries(Object.values(cases).map(([call], i) => [`m${i}`, call]));
      errors = planErrors(terraform(scratchExample("case", { ...FILES, ...calling(calls) })));
    });
    for (const [name, [, expected]] of Object.entries(cases)) {
      test(name, () =>
        assert.equal(errors.filter((text) => expected.test(text)).length, 1, errors.join("\n\n")),
      );
    }
    test("with one error each", () => assert.equal(errors.length, Object.keys(cases).length));
  });
}

const ports = (inputs) => call("ports", { file: "good.yaml", ...inputs });
const flatten = (inputs) => call("flatten", { each: "n in [1, 2]", ...inputs });

refuses("a module refuses the input", {
  "no tables": [ports({ tables: [] }), /The list of tables is empty/],
  "a misspelt table": [ports({ tables: ["bridge_port"] }), /Each name must be/],
  "two tables": [call("table", { file: "good.yaml", table: "a,b" }), /must be one name/],
  "a list as data": [flatten({ data: [1] }), /names each value/],
  "no loops": [flatten({ each: [] }), /a loop or a list of loops/],
  "unknown duplicates": [flatten({ duplicates: "last" }), /"allow_equal"/],
  "an unknown format": [flatten({ spec_format: 3 }), /must be 1 or 2/],
});

// Terraform checks the inputs of an inner module only once those of the outer ones have passed.
refuses("the inner module refuses the input", {
  "an empty file": [ports({ file: "", spec: {} }), /must not be empty/],
  "text as spec": [ports({ spec: "a: 1" }), /`spec` must be an object/],
  "a list as vars": [ports({ vars: [1] }), /`vars` must be an object/],
  "half a row": [ports({ max_rows: 0.5 }), /whole number/],
  "no node": [ports({ node: "" }), /name or path of an executable/],
  ...Object.fromEntries(
    [...RESERVED_KEYS, "var", "table"].map((key) => [
      `data named ${key}`,
      [
        flatten({ data: { [key]: {} } }),
        new RegExp(`The key "${key.replace("$", "\\$")}" of .data. is reserved`),
      ],
    ]),
  ),
});

refuses("the script refuses", {
  "no spec": [call("ports", {}), /neither file nor spec/],
  "a missing file": [ports({ file: "missing.yaml" }), /cannot read "missing\.yaml"/],
  "a strict warning": [ports({ file: "warning.yaml", strict: true }), /strict is set/],
  "too many rows": [ports({ max_rows: 1 }), /max_rows/],
  "a stray variable": [ports({ vars: { site: "ams" } }), /unknown-variable/],
  "an unknown table": [
    call("table", { file: "good.yaml", table: "port_vlan" }),
    /no table "port_vlan".*"port_vlans"/s,
  ],
  "a repeated key": [flatten({ key: "same" }), /"same"/],
  "a missing node": [ports({ node: "no-such-node" }), /no-such-node/],
  "a reserved name in format 2": [flatten({ spec_format: 2, data: { local: 1 } }), /reserved-name/],
  "a misspelt field of ignore": [flatten({ ignore: [{ code: "no-tables", path: "a" }] }), /"path"/],
  "a layer of format 2 on a file of format 1": [
    ports({ spec: { "tf-unfold": 2 } }),
    /format-version/,
  ],
  "data of format 1 on a file of format 2": [
    ports({ file: "format2.yaml", spec: { hosts: [] } }),
    /"hosts" is not a top-level key/,
  ],
});

test("each module shows a warning with its place and way out", needsTerraform, () => {
  const calls = {
    ports: call("ports", { file: "warning.yaml" }),
    table: call("table", { file: "other.yaml", table: "ethernet_interfaces" }),
    flatten: flatten({ data: { vlan_name: { office: 10 } } }),
  };
  const files = { ...FILES, ...calling(calls), "other.yaml": FILES["warning.yaml"] };
  const { status, text } = terraform(scratchExample("case", files)).run("plan");
  assert.equal(status, 0, text);
  for (const file of ["warning", "other"]) {
    const warning = `${file}.yaml:2:18: warning.*\n.*\n  2 \\|   ether1: { poe: off }\n    \\| {18}\\^{3}\n  help: \\S`;
    assert.match(text, new RegExp(warning));
  }
  assert.match(text, /<spec>:1:\d+: warning/);
});

test("an error shows its place and way out, and plans nothing", needsTerraform, () => {
  const folder = scratchExample("case", {
    ...FILES,
    ...calling({ ports: ports({ file: "error.yaml" }) }),
    "rows.tf": resourcePerRow("row", "module.ports.port_vlans"),
  });
  const { status, text } = terraform(folder).run("plan");
  assert.equal(status, 1);
  assert.match(text, /error\.yaml:8:29: error\[/);
  assert.match(text, /\n {2}8 \| {9}trunk: { vlans: \[10,5000\] }\n {4}\| {29}\^{4}\n {2}help: \S/);
  assert.doesNotMatch(text, /will be created/);
});

test("for_each refuses a table that was not asked for", needsTerraform, () => {
  const folder = scratchExample("case", {
    ...FILES,
    ...calling({ ports: ports({ tables: ["bridge_ports"] }) }),
    "rows.tf": resourcePerRow("row", "module.ports.port_vlans"),
  });
  assert.match(terraform(folder).failure(), /Invalid for_each argument.*port_vlans is null/);
});

test("an absolute source needs a //, and the modules need their script", needsTerraform, () => {
  const project = join(scratchExample("case"), "../..");
  const root = (glue) => {
    const source = `${project}${glue}terraform-examples/modules/ports`;
    return terraform(scratch({ ...FILES, ...calling({ ports: ports({ source }) }) }));
  };
  assert.throws(() => root("/"), /escapes module package/);

  const tf = root("//");
  assert.match(tf.apply(), /br1\/10/);
  rmSync(join(project, "dist"), { recursive: true });
  const errors = planErrors(tf);
  assert.equal(errors.length, 1);
  assert.match(errors[0], /tf-unfold\.cjs is not above.*tf-unfold vendor DIR/s);
});
