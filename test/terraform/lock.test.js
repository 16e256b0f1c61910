// Each case is one instance of a module, so that one plan tries them all.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { BUNDLE, cli } from "../support/cli.js";
import { scratch, scratchExample, writeFiles } from "../support/scratch.js";
import { needsTerraform, terraform } from "../support/terraform.js";
import { call, calling } from "./hcl.js";
import { planErrors } from "./plan-errors.js";

const SOURCES = {
  "hosts.yaml": `tf-unfold: 2
extends: base.yaml
vars: { site: ams }
load:
  hosts: hosts/*.yaml
  spare: { file: "spare/*.yaml", optional: true }
  local_hosts: { file: local.yaml, optional: true }
tables:
  hosts: { each: host in hosts, set: { site: "\${var.site}" }, shard: "\${host.size}" }
`,
  "base.yaml": "data: { note: first }\n",
  "hosts/a.yaml": "size: 1\n",
  "hosts/m.yaml": "size: 1\n",
  "hosts/z.yaml": "size: 1\n",
};
const LOCK = "hosts.lock.json";

function lock(cwd, ...args) {
  const { status, stderr } = cli(["lock", ...args], { cwd });
  assert.equal(status, 0, stderr);
  return cwd;
}

const locked = (files) => lock(scratch({ ...SOURCES, ...files }), "hosts.yaml");
const read = (...path) => readFileSync(join(...path), "utf8");
const write = (files) => (folder) => writeFiles(folder, files);
const remove = (path) => (folder) => rmSync(join(folder, path));
const editLock = (from, to) => (folder) =>
  writeFiles(folder, { [LOCK]: read(folder, LOCK).replace(from, to) });

/** One call of the table module for each of `cases`: name -> its inputs. */
function instances(cases) {
  const names = new Set(Object.values(cases).flatMap(Object.keys));
  const inputs = [...names].map((name) => [name, `\${try(each.value.${name}, null)}`]);
  return call("table", { for_each: cases, ...Object.fromEntries(inputs) });
}

/** Two branches each change a host, and the lock's one conflict is resolved by taking a side. */
function merge(folder) {
  const changes = [{ "hosts/a.yaml": "size: 2\n" }, { "hosts/z.yaml": "size: 3\n" }];
  const [ours, theirs] = changes.map((files) => join(locked(files), LOCK));
  const args = ["merge-file", "-p", "--ours", ours, join(folder, LOCK), theirs];
  const { stdout } = spawnSync("git", args, { encoding: "utf8" });
  assert.equal(JSON.parse(stdout).tables.hosts.z.size, 3);
  writeFiles(folder, { ...changes[0], ...changes[1], [LOCK]: stdout });
}

/** What goes wrong, and what the plan says. After the command that it gives, the plan passes. */
const STALE = {
  edited: { change: write({ "hosts/a.yaml": "size: 2\n" }), says: /hosts\/a\.yaml has changed/ },
  edited_layer: { change: write({ "base.yaml": "data: {}\n" }), says: /base\.yaml has changed/ },
  added: {
    change: write({ "hosts/.b.yaml": "size: 1\n" }),
    says: /hosts\/\.b\.yaml has been added/,
  },
  first_match: { change: write({ "spare/b.yaml": "{}" }), says: /spare\/b\.yaml has been added/ },
  optional: { change: write({ "local.yaml": "{}" }), says: /local\.yaml has been added/ },
  deleted: { change: remove("hosts/m.yaml"), says: /hosts\/m\.yaml has been removed/ },
  other_vars: { inputs: { vars: { site: "o'hare $HOME" } }, says: /for other vars, \{\}/ },
  other_spec: {
    change: write({ "other.yaml": SOURCES["hosts.yaml"] }),
    inputs: { file: "other_spec/other.yaml" },
    says: /the lock of hosts\.yaml, not of other_spec\/other\.yaml/,
  },
  other_device: {
    change: write({ "hosts.yaml": `${SOURCES["hosts.yaml"]}devices: { tor1: {} }\n` }),
    inputs: { device: "tor1" },
    says: /for the whole spec/,
  },
  lower_limit: { inputs: { max_rows: 10 }, says: /more rows than max_rows/ },
  missing_table: { inputs: { table: "hosts.shards" }, says: /lacks the table hosts\.shards/ },
  hand_edited: { change: editLock(/ *"m": .*\n/, ""), says: /edited or merged/ },
  merged: { change: merge, says: /edited or merged/ },
  conflict: {
    change: editLock(/ {2}"digest".*\n/, "<<<<<<< ours\n$&=======\n$&>>>>>>> theirs\n"),
    says: /edited or merged/,
  },
  no_lock: { change: remove(LOCK), inputs: { file: "no_lock/hosts.yaml" }, says: /is missing/ },
};

/** The same, where the way out is more than a command. */
const REFUSED = {
  newer: {
    change: editLock('lock": 1', 'lock": 2'),
    says: /lock format 2.*\n {2}tf-unfold vendor DIR/s,
  },
  inline: { inputs: { spec: { data: {} } }, says: /does not go with `spec`.*tf-unfold lock /s },
  secret: {
    inputs: { vars: { site: '${sensitive("hunter2")}' } },
    says: /other vars.*--vars JSON$/ms,
  },
};

describe("a stale lock", needsTerraform, () => {
  const cases = { ...STALE, ...REFUSED };
  const names = Object.keys(cases);
  let cwd, tf, errors, targeted;

  function configure(chosen, inputsOf) {
    const inputs = (name) => ({ lock: `${name}/${LOCK}`, table: "hosts", ...inputsOf(name) });
    const rows = (name) => ({
      for_each: `\${module.case["${name}"].rows}`,
      input: "${each.value}",
    });
    const byName = (make) => Object.fromEntries(chosen.map((name) => [name, make(name)]));
    const module = { case: instances(byName(inputs)) };
    const resource = { terraform_data: byName(rows) };
    writeFiles(cwd, { "main.tf.json": JSON.stringify({ module, resource }, null, 2) });
  }

  before(() => {
    cwd = scratchExample("case");
    const original = locked();
    for (const name of names) cpSync(original, join(cwd, name), { recursive: true });
    configure(names, () => ({}));
    tf = terraform(cwd);
    tf.apply();
    for (const name of names) cases[name].change?.(join(cwd, name));
    configure(names, (name) => cases[name].inputs);
    errors = planErrors(tf);
    targeted = planErrors(tf, ...names.map((name) => `-target=terraform_data.${name}["m"]`));
  });

  const errorOf = (all, name) => all.find((text) => new RegExp(`[ \n]${name}/hosts`).test(text));

  for (const [name, { says }] of Object.entries(cases)) {
    test(`${name}: the plan fails, with -target too`, () => {
      assert.match(errorOf(errors, name), says);
      assert.equal(errorOf(targeted, name), errorOf(errors, name));
    });
  }

  test("each gives one error, which shows no sensitive value", () => {
    assert.equal(errors.length, names.length);
    assert.doesNotMatch(errors.join(), /hunter2/);
  });

  test("the command in each message makes the plan pass", () => {
    const commands = Object.keys(STALE).map(
      (name) => /^ {2}tf-unfold (lock .*)/m.exec(errorOf(errors, name))[1],
    );
    const script = commands.map((line) => `"$0" "$1" ${line}`).join("\n");
    const { status, stderr } = spawnSync("sh", ["-ec", script, process.execPath, BUNDLE], { cwd });
    assert.equal(status, 0, String(stderr));
    configure(Object.keys(STALE), (name) => cases[name].inputs);
    const isSameTable = (address) => !/missing_table|newer|inline|secret/.test(address);
    assert.deepEqual(tf.plan().delete.filter(isSameTable), ['terraform_data.deleted["m"]']);
  });

  test("vars that are unknown until apply fail the plan, even with no for_each", () => {
    const vars = { site: "${terraform_data.id.id}" };
    const module = { case: call("table", { lock: `edited/${LOCK}`, table: "hosts", vars }) };
    const resource = { terraform_data: { id: {}, edited: { input: "${module.case.rows}" } } };
    writeFiles(cwd, { "main.tf.json": JSON.stringify({ module, resource }) });
    rmSync(join(cwd, "terraform.tfstate"));
    for (const flags of [[], ["-target=terraform_data.edited"]]) {
      assert.match(
        tf.failure(...flags),
        /every input must be known when Terraform plans.*tf-unfold lock SPEC --vars JSON/,
      );
    }
  });
});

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
