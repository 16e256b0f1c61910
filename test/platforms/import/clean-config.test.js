import assert from "node:assert/strict";
import { test } from "node:test";
import { positionAt } from "../../../src/core/source.ts";
import { cleanConfig } from "../../../src/platforms/import/clean-config.ts";

const clean = (text, encoding) => cleanConfig("sw.cfg", Buffer.from(text, encoding)).text;
const CONFIG = "interface Gi1/0/1\n description Köln\n";

test("a byte-order mark, UTF-16 and every line end read as plain UTF-8 does", () => {
  assert.equal(clean(`\ufeff${CONFIG}`), CONFIG);
  assert.equal(clean(`\ufeff${CONFIG.replaceAll("\n", "\r\n")}`, "utf16le"), CONFIG);
  assert.equal(clean(CONFIG.replaceAll("\n", "\r\r\n")), CONFIG);
  assert.equal(clean(CONFIG.replaceAll("\n", "\r")), CONFIG);
});

test("a pager vanishes, however the terminal has logged it", () => {
  const wipe = (backspace) => `${backspace.repeat(9)}${" ".repeat(8)}${backspace.repeat(9)}`;
  for (const pager of [
    ` --More-- ${wipe("\b")}`,
    ` --More-- ${wipe("^H")}`,
    " --More--         ",
    "\x1b[7m--More--\x1b[m\x1b[K",
    "-- [Q quit|D dump|down]\r      \r",
  ])
    assert.equal(clean(CONFIG.replace("\n", `\n${pager}`)), CONFIG, JSON.stringify(pager));
  assert.equal(clean("a\n --More-- \nb"), "a\n\nb");
});

test("prompts vanish, commands that were typed stay, and lines keep their numbers", () => {
  assert.equal(
    clean("sw1#show run\nvlan 5\nsw1(config-vlan)#name xx\by\nsw1#"),
    "\nvlan 5\nname xy\n",
  );
  assert.equal(
    clean("[admin@sw 1] > /export\n/interface bridge\n[admin@sw 1] > add name=b\n[admin@sw 1] >"),
    "\n/interface bridge\nadd name=b\n",
  );
});

test("a byte that is not UTF-8 is placed on its line, which is not quoted", () => {
  assert.throws(
    () => clean("hostname a\nenable secret K\xf6ln\n", "latin1"),
    ({ code, at }) =>
      code === "encoding" && positionAt(at.source, at.start).line === 2 && at.source.text === "\n",
  );
});
