// A random device is written as an export. Its spec must give the device back, as the provider's rows.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { tablesOf } from "../../support/engine.js";
import { fuzzing } from "../../support/fuzzing.js";
import { importing } from "../import/import.js";

const [ALL, TAGGED, UNTAGGED] = [
  "all",
  "only-vlan-tagged",
  "only-untagged-and-priority-tagged",
].map((frames) => `admit-${frames}`);
const VLANS = [1, 10, 11, 12, 31, 32, 4094];
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const comment = maybe(
  fc.oneof(
    fc.constantFrom("staff", "guests", "all", "no", "1.10", "desk 1", "${x}", "%{ if }", "a: #b"),
    fc.string({ unit: fc.constantFrom(..."ab1 ${}[;=?\"'\\#,\né"), minLength: 1, maxLength: 9 }),
  ),
);
const membership = fc.record({
  pvid: fc.constantFrom(...VLANS),
  frames: fc.constantFrom(ALL, TAGGED, UNTAGGED),
  filters: fc.boolean(),
  tagged: fc.oneof(fc.constant([]), fc.subarray(VLANS)),
});
const port = fc.record({
  stem: maybe(fc.constantFrom("wan ", "a->b", "sfp")),
  comment,
  disabled: fc.boolean(),
  mtu: fc.constantFrom(1500, 1500, 9000),
  isBonded: fc.constantFrom(false, false, true),
  edge: fc.constantFrom("auto", "yes", "no"),
  membership,
});
const aDevice = fc.record({
  isVersion7: fc.boolean(),
  ports: fc.array(port, { minLength: 1, maxLength: 8 }),
  bond: fc.record({ mode: fc.constantFrom("802.3ad", "balance-rr", "balance-xor"), membership }),
  cpu: membership,
  vlans: fc.tuple(...VLANS.map(() => fc.record({ comment, listsUntagged: fc.boolean() }))),
});

/** Menu -> items, each with all its properties, whether or not they are the defaults. */
function menusOf({ ports, bond, cpu, vlans }) {
  const named = ports.map((one, i) => ({ ...one, name: `${one.stem ?? "ether"}${i + 1}` }));
  const slaves = named.filter(({ isBonded }) => isBonded).map(({ name }) => name);
  const bonds = slaves.length > 0 ? [{ ...bond, name: "bond1", edge: "auto" }] : [];
  const members = [...named.filter(({ isBonded }) => !isBonded), ...bonds];
  const all = [...members, { name: "br", membership: cpu }];
  const namesOf = (holds) => all.filter((one) => holds(one.membership)).map(({ name }) => name);
  const filtering = ({ pvid, frames, filters }) => ({
    pvid,
    frame_types: frames,
    ingress_filtering: filters,
  });
  const entries = VLANS.flatMap((id, i) => {
    const tagged = namesOf((one) => one.tagged.includes(id));
    const byPvid = namesOf((one) => one.pvid === id && one.frames !== TAGGED);
    const listed = vlans[i].listsUntagged ? byPvid.filter((name) => !tagged.includes(name)) : [];
    if (tagged.length + listed.length === 0) return [];
    const { comment } = vlans[i];
    return { bridge: "br", vlan_ids: [String(id)], tagged, untagged: listed, comment };
  });
  const routed = cpu.tagged.slice(0, 2).map((id) => ({ name: `vlan${id}`, id }));
  return {
    "/interface bridge": [{ name: "br", vlan_filtering: true, ...filtering(cpu) }],
    "/interface ethernet": named.map(({ name, comment, disabled, mtu }, i) => ({
      factory_name: `ether${i + 1}`,
      ...{ name, comment, disabled, mtu },
    })),
    "/interface vlan": routed.map(({ name, id }) => ({ name, interface: "br", vlan_id: id })),
    "/interface bonding": bonds.map(({ name, mode }) => ({ name, mode, slaves })),
    "/interface bridge port": members.map(({ name, edge, membership: own }) => ({
      ...{ bridge: "br", interface: name, edge },
      ...filtering(own),
    })),
    "/interface bridge vlan": entries,
    "/ip address": routed.map(({ name }, i) => ({ address: `10.0.${i}.2/24`, interface: name })),
  };
}

function written(value) {
  const text = typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
  if (/^[\w.,/-]+$/.test(text)) return text;
  const escaped = text.replace(/["\\$?]/g, "\\$&").replaceAll("\n", "\\n");
  return `"${escaped.replaceAll("é", "\\C3\\A9")}"`;
}

/** `pick(n)` gives a number below n. */
function exportOf(menus, isVersion7, pick) {
  const defaults = { disabled: false, mtu: 1500, pvid: 1, frame_types: ALL, edge: "auto" };
  Object.assign(defaults, { mode: "balance-rr", ingress_filtering: isVersion7 });
  const shuffled = (items) =>
    items.reduce((list, item) => list.toSpliced(pick(list.length + 1), 0, item), []);
  // As on a device, no line is wrapped inside an escape, and a space that starts a line is \_.
  const wrapped = (line) =>
    line.replace(/\\(?:[\dA-F]{2}|.)|./g, (unit, at) => {
      if (at < 4 || pick(25) > 0) return unit;
      if (unit !== " ") return `\\\n    ${unit}`;
      const isQuoted = line.slice(0, at).replace(/\\./g, "").split('"').length % 2 === 0;
      return isQuoted ? "\\\n    \\_" : " \\\n    ";
    });

  const sections = Object.entries(menus).flatMap(([menu, items]) => {
    const commands = shuffled(items).map(({ factory_name, ...item }) => {
      const words = Object.entries(item)
        .filter(([, value]) => value !== undefined && value.length !== 0)
        .filter(([name, value]) => (value !== defaults[name] && value !== factory_name) || !pick(3))
        .map(([name, value]) => `${name.replaceAll("_", "-")}=${written(value)}`);
      const verb = factory_name ? `set [ find default-name=${factory_name} ]` : "add";
      return words.length > 0 ? `${verb} ${shuffled(words).join(" ")}` : "";
    });
    const lines = commands.filter(Boolean);
    if (lines.length === 0) return [];
    const style = pick(3);
    if (style === 0) return [menu, ...lines.map(wrapped)];
    return lines.map((line) =>
      wrapped(style === 1 ? `${menu} ${line}` : `${menu.replaceAll(" ", "/")}/${line}`),
    );
  });
  const header = `# jan/02/2024 03:04:05 by RouterOS ${isVersion7 ? "7.12" : "6.49.10"}`;
  return `${[header, ...sections, "/system note set show-at-login=no"].join("\n")}\n`;
}

/** Items or rows in one order, with the fields that the items have. */
function comparable(list, fields) {
  const plain = (value) => (Array.isArray(value) ? value.toSorted() : (value ?? null));
  return list.map((one) => JSON.stringify(fields.map((name) => plain(one[name])))).sort();
}

test("an export imports to the rows that its device holds", async () => {
  const picks = fc.infiniteStream(fc.noBias(fc.nat()));
  await fc.assert(
    fc.asyncProperty(aDevice, picks, async (device, stream) => {
      const menus = menusOf(device);
      const text = exportOf(menus, device.isVersion7, (n) => stream.next().value % n);
      const { spec, printed, blockers } = await importing(text);
      assert.deepEqual([printed, blockers], ["", []], `${text}\n${printed}\n${blockers}`);

      const typeOf = (menu) => `routeros${menu.replace(/[/ ]/g, "_")}`;
      const tables = await tablesOf(spec, { tables: Object.keys(menus).map(typeOf) });
      for (const [menu, items] of Object.entries(menus)) {
        const [rows, fields] = [Object.values(tables[typeOf(menu)]), Object.keys(items[0] ?? {})];
        assert.deepEqual(comparable(rows, fields), comparable(items, fields), `${text}\n${spec}`);
      }
    }),
    fuzzing(30),
  );
});
