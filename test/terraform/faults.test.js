// What the user reads in terraform plan.
import assert from "node:assert/strict";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { RESERVED_KEYS } from "../../src/format1/layer.ts";
import { scratch, scratchExample } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling, resourcePerRow, twoTrunks } from "./hcl.js";

const FILES = {
  "good.yaml": twoTrunks([10]),
  "warning.yaml": "ethernet_interfaces:\n  ether1: { poe: off }\n",
  "error.yaml": twoTrunks([10, 5000]),
};

/** Plans all cases at once, as name -> [call, what its error says], and makes a test of each. */
function refuses(title, cases) {
  describe(title, needsTerraform, () => {
    const entries = Object.entries(cases).map(([name, each]) => [
      name.replace(/\W/g, "_"),
      ...each,
    ]);
    let errors;
    before(() => {
      const calls = Object.fromEntries(entries.map(([name, module]) => [name, module]));
      const files = calling(calls);
      const lines = files["main.tf.json"].split("\n");
      const callAt = ({ start }) =>
        lines
          .slice(0, start.line)
          .findLast((line) => /^ {4}"/.test(line))
          .split('"')[1];
      const { stdout } = terraform(scratchExample("case", { ...FILES, ...files })).run(
        "plan",
        "-json",
      );
      errors = stdout
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line).diagnostic)
        .filter((diagnostic) => diagnostic?.severity === "error")
        .map(({ address, range, detail }) => [address?.split(".")[1] ?? callAt(range), detail]);
    });
    for (const [name, , expected] of entries) {
      test(name, () => {
        const details = errors.filter(([of]) => of === name).map(([, detail]) => detail);
        assert.equal(details.length, 1, JSON.stringify(errors));
        assert.match(details[0], expected);
      });
    }
  });
}

const ports = (inputs) => call("ports", { file: "good.yaml", ...inputs });
const flatten = (inputs) => call("flatten", { each: "n in [1, 2]", ...inputs });

refuses("a module refuses the input", {
  "no tables": [ports({ tables: [] }), /The list of tables is empty/],
  "a misspelt table": [ports({ tables: ["bridge_port"] }), /Each name must be/],
  "an empty file": [ports({ file: "", spec: {} }), /must not be empty/],
  "text as spec": [ports({ spec: "a: 1" }), /must be an object/],
  "a list as vars": [ports({ vars: [1] }), /must be an object/],
  "half a row": [ports({ max_rows: 0.5 }), /whole number/],
  "no node": [ports({ node: "" }), /must name an executable/],
  "two tables": [call("table", { file: "good.yaml", table: "a,b" }), /must be one name/],
  "a list as data": [flatten({ data: [1] }), /names each value/],
  "no loops": [flatten({ each: [] }), /a loop or a list of loops/],
  "unknown duplicates": [flatten({ duplicates: "last" }), /"allow_equal"/],
  ...Object.fromEntries(
    [...RESERVED_KEYS, "var", "table"].map((key) => [
      `data named ${key}`,
      [
        flatten({ data: { [key]: {} } }),
        new RegExp(`another name.* ${key.replace("$", "\\$")}\\b`),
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
  "an unknown table": [call("table", { file: "good.yaml", table: "port_vlan" }), /"port_vlans"/],
  "a repeated key": [flatten({ key: "same" }), /"same"/],
  "a missing node": [ports({ node: "no-such-node" }), /no-such-node/],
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
    const warning = `${file}.yaml:2:18: warning.*\n.*\n  2 \\|   ether1: { poe: off }\n    \\| {18}\\^{3}\n  help: Put it in quotes`;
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

test("an absolute source needs a //, and says so", needsTerraform, () => {
  const examples = join(scratchExample("case"), "..");
  const root = (source) =>
    terraform(scratch({ ...FILES, ...calling({ ports: ports({ source }) }) }));

  const text = root(join(examples, "modules/ports")).failure();
  assert.match(text, /absolute path or a URL with no "\/\/"/);
  assert.equal(text.match(/Error:/g).length, 1, text);
  assert.match(
    root(`${join(examples, "..")}//terraform-examples/modules/ports`).apply(),
    /br1\/10/,
  );
});
