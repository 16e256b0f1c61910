import { groupBy } from "../../core/collections.ts";
import { counted } from "../../core/wording.ts";
import { distinctSwitches, type Link, type Network } from "../../network/devices/model.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { countIn } from "../../network/vlans/runs.ts";
import { portsOf, vlansAmong } from "../port.ts";
import { type Folder, foldDevices } from "../selectors.ts";
import { type CableEnd, cablesOf } from "./cables.ts";
import { gridOf } from "./grid.ts";
import { mermaidOf } from "./mermaid.ts";
import type { Sheet } from "./sheet.ts";

export function deviceSheet(network: Network): Sheet {
  const switches = distinctSwitches(network).map(({ ports, names }) => {
    const all = portsOf(ports);
    const counts = [
      all.filter(({ isCpu, bond }) => !isCpu && !bond).length,
      all.filter(({ isUnused }) => isUnused).length,
      ports.bonds.length,
      countIn(vlansAmong(all.map(({ member }) => member))),
    ];
    return { names, cells: [ports.platform?.name ?? "", ...counts.map((n) => String(n || ""))] };
  });
  const rows = [...groupBy(switches, ({ cells }) => cells.join()).values()].map((like) => [
    foldDevices(like.flatMap(({ names }) => names)),
    ...like[0].cells,
  ]);
  return {
    kind: "Devices",
    counts: counted(network.devices.length, "device"),
    ...gridOf(["Devices", "Platform", "Ports", "Unused", "Bonds", "VLANs"], rows),
  };
}

export function linkSheet(links: readonly Link[], folderFor: (ports: Ports) => Folder): Sheet {
  const cables = cablesOf(links, folderFor);
  const cellsOf = ({ device, selector, bond }: CableEnd): string[] => [
    device,
    bond ? `${selector} (${bond})` : selector,
  ];
  return {
    kind: "Links",
    counts: counted(links.length, "link"),
    diagram: () => mermaidOf(cables),
    ...gridOf(
      ["Device", "Ports", "To device", "Ports"],
      cables.map(({ a, b }) => [...cellsOf(a), ...cellsOf(b)]),
    ),
  };
}
