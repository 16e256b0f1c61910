import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { cli } from "../support/cli.js";
import { scratch, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling } from "./hcl.js";
import { instances, lock, read, SOURCES } from "./lock-cases.js";
import { planErrors } from "./plan-errors.js";

describe("a current lock", needsTerraform, () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  // The ports module reads the first of these with yamldecode, and must not so read the others.
  const BRIDGES = {
    plain: ["no", "null", "~", "<<", "010", "1e3", "é #x: &y"],
    escaped: ["😀"],
    long: ["x".repeat(1100)],
  };
  const bridged = (names) => {
    const bridge = (i) => ({ members: { [`e${i}`]: { mode: "access", access: { vlan_id: 7 } } } });
    const bridges = Object.fromEntries(names.map((name, i) => [name, bridge(i)]));
    return JSON.stringify({ "tf-unfold": 2, bridge_interfaces: bridges });
  };
  const FILES = {
    ...SOURCES,
    "saved.yaml": `tf-unfold: 2
load: { wide: wide.csv, narrow: { file: narrow.csv, encoding: windows-1252 }, mixed: mixed.yaml }
tables:
  saved: { each: "row in concat(wide, narrow, mixed)", key: "\${row.name}" }`,
    "wide.csv": utf16('name,note\nZoë,"two\nlines"\n'),
    "narrow.csv": Buffer.from('name,note\nRené,"two\nlines"\n', "latin1"),
    "mixed.yaml": "- name: a\r\n- name: b\n",
    "text.yaml": `tf-unfold: 2
vars: { big: 0, more: null }
tables:
  'é"\\':
    each: n in [1]
    value:
      vars: \${[var.big, var.more]}
      marks: "e\\u0301 \\u212b \\u1100\\u1161 \\u2028 日本 😀 <&>"
      layout: ",\\n  \\"tables\\": {\\n    \\"x\\": {}"
      long: \${[for i in range(60):{ i = i }]}`,
    "format1.yaml": `load: { docs: "**/[a-z].{yaml,json}" }
tables: { docs: { each: doc in docs } }`,
    "hosts/N.YAML": "size: 4\n",
    "network.yaml": `tf-unfold: 2
platform: routeros
vlans: { 10: { name: staff } }
bridge_interfaces: { br1: { members: { ether1: { mode: access, access: { vlan_id: staff } } } } }
devices: devices/*.yaml`,
    "devices/tor1.yaml": "ethernet_interfaces: { ether1: { mtu: 9000 } }\n",
    "devices/tor2.yaml": "ethernet_interfaces: { ether1: { mtu: 1500 } }\n",
    ...Object.fromEntries(
      Object.entries(BRIDGES).map(([name, all]) => [`${name}.json`, bridged(all)]),
    ),
    "warned.yaml": "tf-unfold: 2\nethernet_interfaces: { ether1: { extra: { poe: off } } }\n",
  };
  const BIG = "123456789012345678901234567890.5";
  const QUERIES = {
    saved: { table: "saved" },
    text: { table: 'é"\\', vars: { big: `\${${BIG}}`, more: { b: [null], a: "<é>" } } },
    format1: { table: "docs" },
    network: { table: "bridge_ports" },
    "network.tor1": { table: "routeros_interface_bridge_vlan.shards", device: "tor1" },
  };
  // fileset would take the brackets and braces for wildcards.
  const MOVED = "moved [1] {a}";
  let cwd, tf, printed, outputs, portOutputs;

  before(() => {
    const first = scratch(FILES);
    lock(
      first,
      "saved.yaml",
      "network.yaml",
      "warned.yaml",
      "format1.yaml",
      ...Object.keys(BRIDGES).map((name) => `${name}.json`),
    );
    lock(first, "network.yaml", "--device", "tor1");
    lock(first, "text.yaml", "--vars", `{"more": {"b": [null], "a": "<é>"}, "big": ${BIG}}`);

    cwd = scratchExample("case");
    for (const name of [MOVED, "crlf"]) cpSync(first, join(cwd, name), { recursive: true });
    writeFiles(join(cwd, MOVED), { ".terraform/modules/x/b.yaml": "size: 9\n" });
    for (const name of readdirSync(join(cwd, "crlf"), { recursive: true })) {
      const path = join(cwd, "crlf", name);
      const encoding = name === "wide.csv" ? "utf16le" : "latin1";
      if (statSync(path).isFile())
        writeFileSync(path, readFileSync(path, encoding).replace(/\r?\n/g, "\r\n"), encoding);
    }

    const cases = {
      warned: { lock: "crlf/warned.lock.json", table: "vlans", strict: "${var.strict}" },
      secret: { lock: "crlf/saved.lock.json", table: "saved", vars: "${sensitive({})}" },
    };
    for (const [name, inputs] of Object.entries(QUERIES)) {
      const [file, lock] = [`crlf/${name.split(".")[0]}.yaml`, `${name}.lock.json`];
      cases[`${name} script`] = { ...inputs, file };
      cases[`${name} crlf`] = { ...inputs, file, lock: `crlf/${lock}` };
      cases[`${name} moved`] = { ...inputs, lock: `\${abspath(path.module)}/${MOVED}/${lock}` };
    }
    const network = { lock: "crlf/network.lock.json", tables: ["vlans"] };
    const one = call("query", { ...network, one_device: "${var.strict}" });
    const ports = call("ports", {
      for_each: `\${toset(${JSON.stringify(Object.keys(BRIDGES))})}`,
      lock: "crlf/${each.key}.lock.json",
    });
    const calls = { cases: instances(cases), one, ports };
    writeFiles(cwd, calling(calls, { variable: { strict: { default: false } } }));
    tf = terraform(cwd);
    printed = tf.apply();
    ({ cases: outputs, ports: portOutputs } = tf.outputs());
  });

  for (const name of Object.keys(QUERIES)) {
    test(`${name}: it gives what the script gives, in another folder and with CRLF`, () => {
      assert.notDeepEqual(outputs[`${name} script`].rows, {});
      assert.deepEqual(outputs[`${name} moved`], outputs[`${name} script`]);
      assert.deepEqual(outputs[`${name} crlf`], outputs[`${name} script`]);
    });
  }

  test("ports gives port_vlans as it is in the lock, whatever its names are", () => {
    for (const [name, bridges] of Object.entries(BRIDGES)) {
      const rows = portOutputs[name].port_vlans;
      assert.deepEqual(rows, JSON.parse(read(cwd, `crlf/${name}.lock.json`)).tables.port_vlans);
      assert.equal(Object.keys(rows).length, bridges.length);
    }
  });

  test("--check agrees", () => {
    assert.equal(cli(["lock", ".", "--check"], { cwd }).stdout, "18 lock files are current.\n");
  });

  test("sensitive vars do not make the rows sensitive", () => {
    assert.deepEqual(outputs.secret, outputs["saved script"]);
  });

  test("it shows the spec's warnings", () => {
    assert.match(printed, /Check block assertion failed.*warned\.yaml:2:\d+: warning/s);
  });

  test("strict, one_device and a file that joins a pattern of format 1 fail the plan", () => {
    writeFiles(join(cwd, MOVED), { "more/B.Json": "{}", "devices/tor2.yaml": "{}" });
    const errors = planErrors(tf, "-var=strict=true");
    for (const expected of [
      /warned\.yaml:2.*Warnings fail because strict is set/s,
      /Set `device` to one of: tor1, tor2\./,
      /format1\.lock\.json is stale: .*more\/B\.Json has been added/,
      // The lock of tor1 alone does not depend on the file of tor2.
      /network\.lock\.json is stale: devices\/tor2\.yaml has changed/,
    ])
      assert.match(errors.join("\n"), expected);
    assert.equal(errors.length, 4, errors.join("\n"));
  });
});
