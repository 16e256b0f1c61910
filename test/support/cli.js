import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT, scratch } from "./scratch.js";

export const BUNDLE = join(ROOT, "dist/tf-unfold.cjs");
const CACHED_BUNDLE = join(ROOT, "test/support/cached-bundle.cjs");

/** Starts the bundle, in a new folder that holds `files` unless `cwd` is given. */
export function cli(args, { files, cwd = scratch(files), input = "", nodeFlags = [] } = {}) {
  const options = { cwd, input, encoding: "utf8", maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags, nodeFlags.length > 0 ? BUNDLE : CACHED_BUNDLE, ...args],
    options,
  );
  return { status, stdout, stderr, cwd };
}

/** The same, for a run that must succeed and print JSON. */
export function cliJson(args, options) {
  const { status, stdout, stderr } = cli(args, options);
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}
