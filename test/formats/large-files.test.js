// A large file stores its maps in another way, which must not show in any result.
import assert from "node:assert/strict";
import { test } from "node:test";
import { positionAt } from "../../src/core/source.ts";
import { LARGE_FILE } from "../../src/formats/packer.ts";
import { expandedTables, run } from "../support/engine.js";

const SPECS = {
  "a network": `
tf-unfold: 2
vlans: { 10-12: { name: "v\${vlan.id}" } }
port_profiles: { desk: &desk { mode: access, access: { vlan_id: v10 } } }
devices:
  tor[1-2]:
    bridge_interfaces:
      br1:
        members:
          e1-e4: { profile: desk, description: "\${device.name} \${port.number}" }
          e2: { <<: *desk, mtu: 9000, extra: { flap: yes } }
          e5: { mode: trunk, trunk: { vlans: declared } }
links: [{ a: { device: tor1, ports: e5 }, b: { device: tor2, ports: e1 } }]
`,
  "faults in recipes and data": `
tf-unfold: 2
data: { hosts: [{ name: a, size: 1.10, tags: { x: 1 } }, { name: b, size: big }] }
tables:
  sizes: { each: h in hosts, key: "\${h.name}", value: "\${tonumber(h.size)}" }
`,
  "a wrong shape": "tf-unfold: 2\nlint: { ignore: 3 }\ntables: { t: { each: 1, key: [] } }\n",
  "JSON in format 1": '{"a": [{"b": 1, "c": {"d": null}}], "tables": {"t": {"each": "x in a"}}}',
};

async function outcome(spec) {
  const { result, diagnostics } = await run(spec, { name: spec[0] === "{" ? "a.json" : "a.yaml" });
  return {
    tables: result && expandedTables(result.tables),
    said: diagnostics.map(({ message, at }) => [message, positionAt(at.source, at.start)]),
  };
}

for (const [title, spec] of Object.entries(SPECS)) {
  test(`a large file gives the same result: ${title}`, async () => {
    assert.deepEqual(await outcome(spec + " ".repeat(LARGE_FILE)), await outcome(spec));
  });
}
