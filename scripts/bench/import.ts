// `import` on the config of a large stack, for each platform.
import assert from "node:assert/strict";
import { BUNDLE } from "../../test/support/cli.js";
import { scratch } from "../../test/support/scratch.js";
import { measure } from "./measure.ts";
import { cell, count, table } from "./table.ts";

const [PORTS, VLANS] = [500, 4000];

/** Names and descriptions follow no pattern, so the spec needs an entry for each. */
const word = (n: number): string => ((n * 2654435761) % 36 ** 6).toString(36);
const IDS = Array.from({ length: VLANS + 4 }, (_, i) => i + 2).filter(
  (id) => id < 1002 || id > 1005,
);
/** Every fifth port is a trunk, with a range of VLANs that no other has. */
const SWITCH = Array.from({ length: PORTS }, (_, i) => ({
  description: `room ${word(i)}`,
  access: i % 5 === 0 ? undefined : IDS[i * 8],
  tagged: [i + 2, VLANS + 5 - i] as const,
}));

function runningConfig(): string {
  const ports = SWITCH.flatMap(({ description, access, tagged: [first, last] }, i) => [
    `interface GigabitEthernet${Math.floor(i / 50) + 1}/0/${(i % 50) + 1}`,
    ` description ${description}`,
    ...(access
      ? [" switchport mode access", ` switchport access vlan ${access}`, " spanning-tree portfast"]
      : [" switchport mode trunk", ` switchport trunk allowed vlan ${first}-1001,1006-${last}`]),
    "!",
  ]);
  const vlans = IDS.flatMap((id) => [`vlan ${id}`, ` name net-${word(id)}`, "!"]);
  return ["version 17.15", ...vlans, ...ports, "end\n"].join("\n");
}

function routerOsExport(): string {
  const ports = SWITCH.map((port, i) => ({ ...port, name: `ether${i + 1}` }));
  const entries = IDS.map((id) => {
    const lists = Object.entries({
      tagged: ports.filter(({ access, tagged }) => !access && tagged[0] <= id && id <= tagged[1]),
      untagged: ports.filter(({ access }) => access === id),
    }).flatMap(([key, own]) => (own[0] ? ` ${key}=${own.map(({ name }) => name)}` : []));
    return `add bridge=br1 comment=net-${word(id)}${lists.join("")} vlan-ids=${id}`;
  });
  return [
    "# 2025-01-01 00:00:00 by RouterOS 7.16",
    "/interface bridge",
    "add name=br1 vlan-filtering=yes",
    "/interface ethernet",
    ...ports.map((port) => `set [ find default-name=${port.name} ] comment="${port.description}"`),
    "/interface bridge port",
    ...ports.map(({ name, access }) =>
      access
        ? `add bridge=br1 frame-types=admit-only-untagged-and-priority-tagged interface=${name} pvid=${access}`
        : `add bridge=br1 frame-types=admit-only-vlan-tagged interface=${name}`,
    ),
    "/interface bridge vlan",
    ...entries,
    "/system identity",
    "set name=stack",
    "",
  ].join("\n");
}

export function importFigures(rounds: number): string {
  const configs = { "IOS-XE": runningConfig(), RouterOS: routerOsExport() };
  const rows = Object.entries(configs).map(([platform, config]) => {
    const cwd = scratch({ "stack.cfg": config });
    const command = [process.execPath, BUNDLE, "import", "stack.cfg"];
    const [timing] = measure({
      title: `import from ${platform}`,
      sides: [{ name: "import", command, cwd }],
      rounds,
      isShort: false,
      verify([spec]) {
        assert.equal(spec.match(/\{ name: net-/g)?.length, VLANS);
        assert.equal(spec.match(/description: room /g)?.length, PORTS);
      },
    });
    return [platform, `${count(Math.round(config.length / 1000))} kB`, cell(timing)];
  });
  return table([`${PORTS} ports and ${count(VLANS)} VLANs`, "config", "`import`"], rows);
}
