import assert from "node:assert/strict";
import { test } from "node:test";
import { linkParts, partsOf } from "../../src/report/explain/parts.ts";
import { explainText } from "../../src/report/explain/text.ts";
import { hintForUnknown } from "../../src/report/explain/unknown-port.ts";
import { cli } from "../support/cli.js";
import { run } from "../support/engine.js";
import { LAYERS, NETWORK, printed, resultOf } from "./specs.js";

test("each setting has its line and the lines it overrode, across defaults, ranges and layers", () => {
  assert.equal(
    printed("explain new.yaml ether7"),
    `Interface ether7
  SETTING  VALUE    SET AT       BY                            NOTE
  comment  storage  old.yaml:4   ether7
  mtu      9100     new.yaml:3   ether5-ether8
           (9216)   old.yaml:4   ether7                        overridden
           (9000)   old.yaml:3   ether1-ether12                overridden
           (1500)   base.yaml:2  ethernet_interfaces_defaults  overridden

Member ether7 of br1: trunk, untagged 10 (office), tagged 20,300-310
  SETTING               VALUE       SET AT       BY                       NOTE
  mode                  trunk       old.yaml:9   ether7-ether10
                        (access)    base.yaml:3  bridge_members_defaults  overridden
  trunk.native_vlan_id  10          old.yaml:9   ether7-ether10
  trunk.vlans           20,300-310  new.yaml:10  ether7-ether10           written as [voice, lab]
                        (20,40)     old.yaml:9   ether7-ether10           overridden; written as [voice, 40]
  access.vlan_id        (10)        base.yaml:3  bridge_members_defaults  dropped by mode trunk at old.yaml:9; written as office
`,
  );
});

test("a bridge's name gives the bridge and its CPU port", () => {
  assert.match(
    printed("explain new.yaml br1"),
    /^Bridge br1\n.*\n {2}mtu +1500 +new\.yaml:8 +br1\n\nCPU port of br1: trunk, tagged 99\n/,
  );
});

test("it says why a port is missing", () => {
  assert.match(
    printed("explain new.yaml ether11"),
    /^Interface ether11: in no bridge\n.*^Member ether11 of br1: absent, removed at new\.yaml:11$/ms,
  );
  const spec = `bridge_interfaces:
  br1: { members: { "e1-e4,!e3": {} } }
  br2: { absent: true, members: { e3: {} } }`;
  assert.equal(
    printed("explain a.yaml e3", { "a.yaml": spec }),
    `Member e3 of br2 at a.yaml:3, but that bridge is absent, removed at a.yaml:3

Excluded from e1-e4,!e3 at a.yaml:2
`,
  );
});

test("it follows aliases, and notes a null that overrides nothing", () => {
  const spec = `jumbo: &jumbo { mtu: 9000 }
ethernet_interfaces:
  e1-e2: *jumbo
  e1: { mtu: null }`;
  assert.match(
    printed("explain a.yaml e1", { "a.yaml": spec }),
    /mtu +9000 +a\.yaml:1 +e1-e2 +through an alias under a\.yaml:3\n +\(null\) +a\.yaml:4 +e1 +null never overrides\n$/,
  );
});

test("an unknown port is wrong usage, with a suggestion", () => {
  const { status, stdout, stderr } = cli(["explain", "new.yaml", "ehter7"], { files: LAYERS });
  assert.deepEqual({ status, stdout }, { status: 2, stdout: "" });
  assert.match(stderr, /no port or bridge "ehter7"\n {2}help: Did you mean "ether7"\?\n$/);
});

test("the suggestion fits the slip", async () => {
  const { result } = await run(
    "ethernet_interfaces: { ether1-ether8: , sfp-sfpplus1: , GigabitEthernet1/0/3: }",
  );
  const all = "It has GigabitEthernet1/0/3,ether1-ether8,sfp-sfpplus1.";
  for (const [typed, hint] of [
    ["Ether7", 'Did you mean "ether7"?'],
    ["7", 'Did you mean "ether7"?'],
    ["br1/ether7", 'Did you mean "ether7"?'],
    ["gi1/0/3", 'Did you mean "GigabitEthernet1/0/3"?'],
    ["sfp1", 'Did you mean "sfp-sfpplus1"?'],
    ["ether77", `Did you mean "ether7"? ${all}`],
    ["ether2-ether4", 'Name one port, such as "ether2".'],
    ["uplink", all],
  ])
    assert.equal(hintForUnknown(result.ports, typed), hint, typed);
  assert.match(hintForUnknown(undefined, "ether1"), /^It has no ports/);
});

test("it names the profile, the device layer and the template behind a setting", async () => {
  const { ports } = await resultOf(
    `tf-unfold: 2
port_profiles:
  base: { portMode: edge, mode: access, access: { vlan_id: 1 } }
  desk: { profile: base, access: { vlan_id: "\${100 + port.number}" } }
  old: { mtu: 1400 }
bridge_interfaces: { br1: { members: { e1-e4: { profile: old } } } }
devices:
  sw[1-2]:
    bridge_interfaces: { br1: { members: { e1-e4: { profile: desk, extra: { a: 1, b: "\${device.name}" } } } } }`,
    "sw2",
  );
  assert.equal(
    explainText(partsOf(ports, "e3"), false),
    `Member e3 of br1: access, untagged 103
  SETTING         VALUE   SET AT       BY            DEVICE LAYER  NOTE
  access.vlan_id  103     spec.yaml:4  profile desk  -             from the template "\${100 + port.number}"
                  (1)     spec.yaml:3  profile base  -             overridden
  extra.a         1       spec.yaml:9  e1-e4         sw[1-2]
  extra.b         sw2     spec.yaml:9  e1-e4         sw[1-2]       from the template "\${device.name}"
  mode            access  spec.yaml:3  profile base  -
  portMode        edge    spec.yaml:3  profile base  -
  profile         desk    spec.yaml:9  e1-e4         sw[1-2]
                  (old)   spec.yaml:6  e1-e4         -             overridden
`,
  );
});

test("it knows bonds, links, unused ports, VLANs and VLAN interfaces", async () => {
  const { ports, network } = await resultOf(NETWORK, "tor2");
  const headings = (name) =>
    [...partsOf(ports, name), ...linkParts(network.links, "tor2", name)].map(({ heading }) =>
      heading.replace(/ at spec.yaml:\d+$/, ""),
    );
  assert.deepEqual(headings("sfp-sfpplus2"), [
    "Interface sfp-sfpplus2: in bond1",
    "Bond bond1: members sfp-sfpplus1-sfp-sfpplus2, lacp active",
    "Member bond1 of br1: trunk, tagged 10,20,30,1024-1027",
    "Link from sfp-sfpplus2 to core sfp4",
  ]);
  assert.deepEqual(headings("ether20"), ["Interface ether20: unused"]);
  assert.deepEqual(headings("mgmt"), ["VLAN interface mgmt: VLAN 10 (mgmt) of br1", "VLAN 10"]);
  assert.deepEqual(headings("br1"), [
    "Bridge br1",
    "CPU port of br1: trunk, tagged 10; the VLAN interface mgmt is on VLAN 10",
  ]);
});

test("a renamed port is asked for by its factory name", async () => {
  const { ports } = await resultOf("tf-unfold: 2\nethernet_interfaces: { ether1: { name: wan } }");
  assert.match(hintForUnknown(ports, "wan"), /^Did you mean "ether1"\?/);
});
