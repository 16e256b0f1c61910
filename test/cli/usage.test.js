import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { COMMANDS } from "../../src/cli/commands/index.ts";
import { run } from "../../src/cli/run.ts";
import { cli } from "../support/cli.js";

test("--version is the package's", () => {
  assert.equal(
    cli(["--version"]).stdout,
    `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
  );
});

test("help lists every command, and each has its own with an example", () => {
  const { stdout } = cli(["--help"]);
  for (const name of COMMANDS.keys()) {
    assert.match(stdout, new RegExp(`^  ${name} `, "m"));
    const own = cli([name, "--help"]);
    assert.equal(own.status, 0);
    assert.match(
      own.stdout,
      new RegExp(`^Usage: tf-unfold ${name} .*^Examples?:\n.*tf-unfold ${name} `, "ms"),
    );
  }
});

test("on a terminal, no arguments give help", async () => {
  let printed = "";
  const stdout = {
    write: (text) => {
      printed += text;
    },
  };
  assert.equal(await run({ args: [], stdin: { isTerminal: () => true }, stdout }), 0);
  assert.equal(printed, cli(["--help"]).stdout);
});

test("wrong usage exits 2, with a way out", () => {
  for (const [line, expected] of [
    ["lnit", /Did you mean lint\?/],
    ["a.yaml", /Did you mean expand a\.yaml\?/],
    ["--verison", /Did you mean --version\?/],
    ["expand a.yaml --tabel x", /Did you mean --table\?/],
    ["expand a.yaml -table x", /Did you mean --table\?/],
    ["lint a.yaml --format jsno", /Did you mean "json"\?/],
    ["expand", /SPEC is missing/],
    ["expand a.yaml b.yaml", /one argument too many/],
    ["expand a.yaml --table", /needs a value/],
    ["expand a.yaml --out --check", /needs a value/],
    ["expand a.yaml --check", /needs --out/],
    ["expand a.yaml --strict=no", /takes no value/],
    ["expand a.yaml --table a --table b", /given twice/],
    ["expand a.yaml --var a", /NAME=VALUE/],
    ["expand a.yaml --vars [1]", /JSON object/],
    ["expand a.yaml --max-rows 0", /whole number/],
    ["expand gone.yaml", /no such file/],
    ["expand .", /it is a folder/],
    ["lint a.yaml gone.yaml", /no such file/],
  ]) {
    const { status, stdout, stderr } = cli(line.split(" "), {
      files: { "a.yaml": "ethernet_interfaces:" },
    });
    assert.deepEqual({ status, stdout }, { status: 2, stdout: "" }, line);
    assert.match(stderr, expected);
  }
});
