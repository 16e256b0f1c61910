import { getOrMake, groupBy } from "../../core/collections.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { countIn, formatRuns } from "../../network/vlans/runs.ts";
import { formatFields } from "../fields.ts";
import { bridgeFields, type Member, type Port, portsOf, vlanNamer, vlansAmong } from "../port.ts";
import { counted } from "../printable.ts";
import { type Folder, folderFor } from "../selectors.ts";
import type { Sheet } from "./sheet.ts";

/**
 * A sheet for each bridge, and one for the interfaces. They are folded apart, so that a comment on
 * each interface does not break up the picture of the VLANs.
 */
export function portSheets(ports: Ports): Sheet[] {
  const [all, folder, named] = [portsOf(ports), folderFor(ports), vlanNamer(ports)];
  const byBridge = groupBy(all, ({ member }) => member?.bridge);
  const known = new Map<Member, string[]>();
  const memberCells = ({ isCpu, member }: Port): string[] => {
    const { mode = "none", untagged, tagged, fields } = member as Member;
    return getOrMake(isCpu ? new Map() : known, member, () => [
      isCpu ? `${mode} (CPU)` : mode,
      untagged ? named(untagged) : "",
      formatRuns(tagged),
      formatFields(fields),
    ]);
  };

  const sheets = ports.bridges.map((bridge): Sheet => {
    const members: readonly Port[] = byBridge.get(bridge.name) ?? [];
    const vlans = countIn(vlansAmong(members.map(({ member }) => member)));
    const front = members.filter(({ isCpu }) => !isCpu).length;
    return {
      kind: "Bridge",
      name: bridge.name,
      counts: `${counted(front, "port")}${front < members.length ? " and the CPU" : ""}, ${counted(vlans, "VLAN")}`,
      settings: formatFields(bridgeFields(bridge)),
      ...folded(members, ["Mode", "Untagged", "Tagged", "Settings"], memberCells, folder),
    };
  });

  const interfaces = all.filter(({ fields }) => fields);
  if (interfaces.length === 0) return sheets;
  const loose = interfaces.filter(({ member }) => !member).length;
  const interfaceCells = ({ fields = new Map(), member }: Port): string[] => [
    member?.bridge ?? "",
    formatFields(fields),
  ];
  return [
    ...sheets,
    {
      kind: "Interfaces",
      counts: counted(interfaces.length, "port") + (loose > 0 ? `, ${loose} in no bridge` : ""),
      ...folded(interfaces, ["Bridge", "Settings"], interfaceCells, folder),
    },
  ];
}

/** One row for the ports whose cells are equal. A column that would be empty is left out. */
function folded(
  ports: readonly Port[],
  titles: readonly string[],
  cellsOf: (port: Port) => string[],
  folder: Folder,
): Pick<Sheet, "columns" | "rows"> {
  const rows = [...groupBy(ports, (port) => JSON.stringify(cellsOf(port))).values()].flatMap(
    (like) => folder(like.map(({ name }) => name)).map((ports) => [ports, ...cellsOf(like[0])]),
  );
  const all = ["Ports", ...titles];
  const isUsed = all.map((_, i) => rows.some((row) => row[i] !== ""));
  const used = (cells: readonly string[]): string[] => cells.filter((_, i) => isUsed[i]);
  return { columns: used(all).map((title) => ({ title })), rows: rows.map(used) };
}
