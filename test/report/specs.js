// One switch in three layers, a network, and what the tests ask about them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { formatText } from "../../src/report/diagnostics/text.ts";
import { cli } from "../support/cli.js";
import { run } from "../support/engine.js";

export const LAYERS = {
  "base.yaml": `vlan_names: { office: 10, voice: 20, lab: 300-310 }
ethernet_interfaces_defaults: { mtu: 1500 }
bridge_members_defaults: { mode: access, access: { vlan_id: office } }
`,
  "old.yaml": `extends: base.yaml
ethernet_interfaces:
  ether1-ether12: { mtu: 9000 }
  ether7: { mtu: 9216, comment: storage }
bridge_interfaces:
  br1:
    members:
      ether1-ether11:
      ether7-ether10: { mode: trunk, trunk: { native_vlan_id: 10, vlans: [voice, 40] } }
      br1: { mode: trunk, trunk: { vlans: 99 } }
users: { ann: { role: admin }, bob: { role: dev }, cy: { role: dev } }
tables:
  users: { each: user in users, where: user.role != "gone", shard: "\${user.role}" }
`,
  "new.yaml": `extends: old.yaml
ethernet_interfaces:
  ether5-ether8: { mtu: 9100 }
  ether12: { absent: true }
  ether13:
bridge_interfaces:
  br1:
    mtu: 1500
    members:
      ether7-ether10: { trunk: { vlans: [voice, lab] } }
      ether11: { absent: true }
      ether13:
users: { bob: { role: admin }, cy: { role: gone }, di: { role: dev } }
`,
};

/** What a command line prints beside `files`. It must succeed. */
export function printed(line, files = LAYERS) {
  const { status, stdout, stderr } = cli(line.split(" "), { files });
  assert.equal(status, 0, stderr);
  return stdout;
}

/** The example's network, with few VLANs. */
export const NETWORK = readFileSync("terraform-examples/network/network.yaml", "utf8").replace(
  "1024-2047",
  "1024-1027",
);

/** `spec` with each text that `edits` has in place of its key, which must be there. */
export function edited(spec, edits) {
  return Object.entries(edits).reduce((text, [old, now]) => {
    assert.ok(text.includes(old), old);
    return text.replaceAll(old, () => now);
  }, spec);
}

/** The result of a spec that must have no errors, for the whole network or for one `device`. */
export async function resultOf(spec, device) {
  const { result, diagnostics } = await run(spec, { device: device && { name: device } });
  assert.ok(result, formatText(diagnostics, false));
  return result;
}
