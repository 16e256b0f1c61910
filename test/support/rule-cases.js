// Short specs of format 1, and a test for each case in a table of them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultsOf } from "./engine.js";

export const bridge = (settings) => `bridge_interfaces: {br: {${settings}}}\n`;
export const members = (entries) => bridge(`members: {${entries}}`);
export const interfaces = (entries) => `ethernet_interfaces: {${entries}}\n`;
export const ACCESS = "{mode: access, access: {vlan_id: 1}}";

/** `cases` maps a title to [spec, ...`code marked text`]. */
export function testCases(cases) {
  for (const [title, [spec, ...expected]] of Object.entries(cases)) {
    test(`${expected.length > 0 ? "finds" : "is quiet about"} ${title}`, async () => {
      assert.deepEqual(
        (await faultsOf(spec)).map((fault) => fault.replace(/ \S+/, "")),
        expected,
      );
    });
  }
}
