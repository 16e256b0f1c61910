import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { tablesOf } from "../../support/engine.js";
import { fuzzing } from "../../support/fuzzing.js";
import { importing } from "../import/import.js";

const tables = [
  ...["vlan", "interface_ethernet", "interface_port_channel", "interface_switchport"],
  "interface_vlan",
].map((type) => `iosxe_${type}`);
tables.push("port_vlans", "bond_members", "vlans");

const VLANS = [10, 11, 12, 13, 20, 100, 101, 2000, 4094];
const vlan = fc.constantFrom(1, ...VLANS);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const text = fc.oneof(
  fc.constantFrom("desk 1", "desk 2", "desk 3", "no", "1.10", "${x}", "$${x}", "%{ if }", "a: #b"),
  fc.string({ unit: fc.constantFrom(..."ab1 ${}%\"'\\#:,-é"), minLength: 1, maxLength: 12 }),
);
const common = { description: maybe(text.map((t) => t.trim() || "x")), shutdown: fc.boolean() };
const membership = fc.oneof(
  fc.record({ access: vlan, voice: maybe(fc.constantFrom(30, 31)), isEdge: fc.boolean() }),
  fc.record({
    native: vlan,
    allowed: maybe(fc.subarray([1, ...VLANS])),
    isEdge: fc.boolean(),
  }),
);
const aSwitch = fc.record({
  ports: fc.array(
    fc.record({ ...common, membership, mtu: maybe(fc.constant(9000)), isBundled: fc.boolean() }),
    { minLength: 1, maxLength: 10 },
  ),
  bond: fc.record({ membership, lacp: fc.constantFrom("active", "passive", "static") }),
  names: fc.subarray(VLANS),
  svi: maybe(
    fc.record({ ...common, id: fc.constantFrom(...VLANS), length: fc.constantFrom(8, 23, 24) }),
  ),
});

const portName = (i) => `GigabitEthernet1/0/${i + 1}`;
const MASKS = { 8: "255.0.0.0", 23: "255.255.254.0", 24: "255.255.255.0" };

/** The switch as a spec with one entry a port, which owes nothing to the importer. */
function specFor({ ports, bond, names, svi }) {
  const own = ({ description, shutdown, mtu }) => ({
    description:
      description && `\${base64decode("${Buffer.from(description).toString("base64")}")}`,
    enabled: !shutdown,
    mtu,
  });
  const member = ({ access, voice, native, allowed, isEdge }) => ({
    portMode: isEdge ? "edge" : undefined,
    mode: access ? "access" : "trunk",
    access: access && { vlan_id: access, voice_vlan_id: voice },
    trunk: native && {
      native_vlan_id: native,
      vlans: allowed ?? "all",
      drop_untagged: allowed?.includes(native) === false,
    },
  });
  const bundled = ports.flatMap(({ isBundled }, i) => (isBundled ? portName(i) : []));
  const members = ports.flatMap((port, i) => (port.isBundled ? [] : [[portName(i), port]]));
  if (bundled.length > 0) members.push(["Port-channel7", bond]);
  return {
    "tf-unfold": 2,
    platform: "iosxe",
    vlans: Object.fromEntries(
      [...VLANS, 30, 31].map((id) => [id, names.includes(id) ? { name: `net${id}` } : {}]),
    ),
    ethernet_interfaces: Object.fromEntries(ports.map((port, i) => [portName(i), own(port)])),
    bond_interfaces: bundled[0] && {
      "Port-channel7": { members: bundled.join(), lacp: bond.lacp },
    },
    bridge_interfaces: {
      bridge: { members: Object.fromEntries(members.map(([n, p]) => [n, member(p.membership)])) },
    },
    vlan_interfaces: svi && {
      [`Vlan${svi.id}`]: { ...own(svi), vlan_id: svi.id, address: `10.0.0.5/${svi.length}` },
    },
  };
}

/** The switch as a config. `pick` chooses the order, the wrapping and which defaults are written. */
function configFor({ ports, bond, names, svi }, pick) {
  const either = (a, b) => (pick() % 2 ? a : b);
  const shuffled = (items) =>
    items
      .map((item) => [pick(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  const unlessDefault = (isDefault, line) => (isDefault ? either([line], []) : [line]);
  const own = ({ description, shutdown, mtu }) => [
    ...(description ? [`description ${description}`] : []),
    ...unlessDefault(!shutdown, shutdown ? either("shutdown", "shut") : "no shutdown"),
    ...(mtu ? [`mtu ${mtu}`] : []),
  ];
  const wrapped = (ids) =>
    ids.reduce(
      (lines, id) => lines + either(`,${id}`, `\n switchport trunk allowed vlan add ${id}`),
    );
  const switchport = ({ access, voice, native, allowed }) =>
    access
      ? [
          either("switchport mode access", "sw mo acc"),
          ...unlessDefault(access === 1, `switchport access vlan ${access}`),
          ...(voice ? [`switchport voice vlan ${voice}`] : []),
        ]
      : [
          "switchport mode trunk",
          ...unlessDefault(true, "switchport trunk encapsulation dot1q"),
          ...unlessDefault(native === 1, `switchport trunk native vlan ${native}`),
          ...unlessDefault(
            !allowed,
            `switchport trunk allowed vlan ${allowed ? (allowed[0] ? wrapped(shuffled(allowed)) : "none") : "all"}`,
          ),
        ];
  const edge = ({ isEdge, native }) =>
    isEdge ? [`spanning-tree portfast${native ? " trunk" : ""}`] : [];
  const bundle = [
    ...switchport(bond.membership),
    `channel-group 7 mode ${bond.lacp.replace("static", "on")}`,
  ];

  const stanzas = [
    ...[...VLANS, 30, 31].map((id) => [`vlan ${id}`, names.includes(id) ? [`name net${id}`] : []]),
    ...ports.map((port, i) => [
      either(`interface ${portName(i)}`, `int gi 1/0/${i + 1}`),
      [
        ...own(port),
        ...(port.isBundled ? bundle : [...switchport(port.membership), ...edge(port.membership)]),
      ],
    ]),
  ];
  if (ports.some(({ isBundled }) => isBundled))
    stanzas.push([
      "interface Port-channel7",
      [...switchport(bond.membership), ...edge(bond.membership)],
    ]);
  if (svi)
    stanzas.push([
      `interface Vlan${svi.id}`,
      [...own(svi), `ip address 10.0.0.5 ${MASKS[svi.length]}`],
    ]);
  const indent = either(" ", "");
  const lines = shuffled(stanzas).flatMap(([head, body]) => [
    head,
    ...shuffled(body).map((line) => indent + line),
    ...either(["!"], []),
  ]);
  return ["version 17.9", ...lines, "end"].join(either("\n", "\r\n"));
}

test("a random switch, however its config is written, imports to the same tables", async () => {
  const choices = fc.infiniteStream(fc.noBias(fc.nat(999)));
  await fc.assert(
    fc.asyncProperty(aSwitch, choices, async (device, numbers) => {
      const config = configFor(device, () => numbers.next().value);
      const { spec, printed, blockers } = await importing(config);
      assert.deepEqual([printed, blockers], ["", []], config + printed);
      const [ours, theirs] = [spec, specFor(device)].map((one) => tablesOf(one, { tables }));
      assert.deepEqual(await ours, await theirs);
    }),
    fuzzing(15),
  );
});

test("a damaged config gives a spec or an error, and never a crash or a secret", async () => {
  const lines = readFileSync("test/fixtures/configs/access-1.cfg", "utf8").split("\n");
  const words = [...new Set(lines.join(" ").split(" "))].filter((w) => !w.includes("SECRET"));
  const junk = fc.constantFrom(
    "0",
    "4095",
    "1e3",
    "-",
    ",",
    "1-",
    "no",
    "range",
    "\0",
    "\ud800",
    "é",
  );
  const edit = fc.tuple(
    fc.nat(lines.length - 1),
    fc.nat(6),
    fc.oneof(fc.constantFrom(...words), junk),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 6 }), async (edits) => {
      const damaged = [...lines];
      for (const [i, how, word] of edits) {
        const line = damaged[i];
        // A word in front of a secret could make it a description, which is copied.
        if (how === 5) damaged[i] = "";
        else if (how === 6 || line.includes("SECRET")) damaged[i] = line.trim();
        else
          damaged[i] = line
            .split(" ")
            .toSpliced(how, how % 2, word)
            .join(" ");
      }
      const { spec, printed } = await importing(damaged.join("\n"));
      assert.equal(spec === undefined, printed.includes(" error["), printed);
      assert.doesNotMatch(spec + printed, /SECRET/);
    }),
    fuzzing(50),
  );
});
