#!/usr/bin/env node
// Runs dist/tf-unfold.cjs from V8's code cache, as NODE_COMPILE_CACHE does from Node 22 on. The
// tests start it about a thousand times, and compiling it is nearly half of a short run.
const { readFileSync, renameSync, statSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../../dist/tf-unfold.cjs");
const CACHE = join(__dirname, "../../generated/bundle.cache");

const isCached = statSync(CACHE, { throwIfNoEntry: false })?.mtimeMs > statSync(BUNDLE).mtimeMs;
const body = readFileSync(BUNDLE, "utf8").replace("#!", "//");
const script = new Script(`(function (require, __filename) {${body}\n})`, {
  filename: BUNDLE,
  cachedData: isCached ? readFileSync(CACHE) : undefined,
});
if (!isCached || script.cachedDataRejected) {
  process.on("exit", () => {
    writeFileSync(`${CACHE}.${process.pid}`, script.createCachedData());
    renameSync(`${CACHE}.${process.pid}`, CACHE);
  });
}
script.runInThisContext()(require, BUNDLE);
