import assert from "node:assert/strict";
import { test } from "node:test";
import { cli } from "../support/cli.js";

const FILES = { "x.yaml": "a: 1\n", "envs/dev.yaml": "b: 2\n" };

function expand(marker, value, load = "") {
  const spec = `${marker}\n${load}\ntables:\n  t:\n    each: _ in [0]\n    value: |-\n      \${${value}}\n`;
  return cli(["expand", "spec.yaml", "--table", "t"], { files: { ...FILES, "spec.yaml": spec } });
}

for (const [pasted, load, expected] of [
  ['yamldecode(file("${path.module}/x.yaml"))', "load: { x: x.yaml }", { a: 1 }],
  ['fileset(path.module, "envs/*.yaml")', "load: { envs: envs/*.yaml }", { dev: { b: 2 } }],
  [
    '{ for f in fileset("${path.root}/envs", "*.{yaml,yml}") : f => yamldecode(file("${path.root}/envs/${f}")) }',
    'load: { envs: "envs/*.{yaml,yml}" }',
    { dev: { b: 2 } },
  ],
  ['try(yamldecode(templatefile("x.yaml", {})), {})', "load: { x: x.yaml }", { a: 1 }],
]) {
  for (const marker of ["", "tf-unfold: 2"]) {
    test(`${pasted} is one error, whose load works (${marker || "format 1"})`, () => {
      const { status, stderr } = expand(marker, pasted);
      assert.deepEqual(
        [status, stderr.match(/(?:error|warning)\[[\w-]+/g)],
        [1, ["error[unknown-function"]],
      );
      assert.ok(stderr.includes(`Write ${load} in the spec`), stderr);
      const name = /\{ (\w+)/.exec(load)[1];
      assert.deepEqual(JSON.parse(expand(marker, name, load).stdout), { 0: expected });
    });
  }
}

test("a path's variables, an optional file and a file that load cannot read each get their own way out", () => {
  for (const [pasted, hint] of [
    [
      'jsondecode(file("${path.module}/envs/${_}/network.json"))',
      "load: { envs: envs/*/network.json }",
    ],
    ['yamldecode(file("envs/${var.env}.yaml"))', 'load: { envs: "envs/${var.env}.yaml" }'],
    ['fileset(var.paths.dns, "**/*.yaml")', "load: { files: FOLDER/**/*.yaml }"],
    ['yamldecode(file("${lower(var.env)}/hosts.yaml"))', "load: { hosts: FOLDER/hosts.yaml }"],
    ['yamldecode(file("${var.env}/${_}"))', "load: { hosts: hosts/*.yaml }"],
    ['fileexists("${path.module}/x.yaml")', "load: { x: { file: x.yaml, optional: true } }"],
    ['templatefile("${path.module}/motd.tftpl", {})', "templatestring"],
    ['filemd5("${path.module}/a.zip")', "Keep the path in the row"],
  ]) {
    const { stderr } = expand("tf-unfold: 2\nvars: { env: dev }", pasted);
    assert.ok(stderr.includes(hint) && !stderr.includes("unknown-name"), stderr);
  }
});
