import { groupBy } from "../../core/collections.ts";
import { counted } from "../../core/wording.ts";
import type { Network } from "../../network/devices/model.ts";
import type { Group, Section } from "../../network/resolve/model.ts";
import { formatFields } from "../fields.ts";
import { fieldsWithout, vlanNamer } from "../port.ts";
import { foldDevices, foldVlans } from "../selectors.ts";
import type { WithTemplates } from "../templates.ts";
import { foldedRows, gridOf, type Spelling } from "./grid.ts";
import type { Sheet } from "./sheet.ts";

export function vlanSheet({ ports }: Section, spelling: Spelling): Sheet {
  const vlans = [...ports].map(([name, group]) => ({ name, group }));
  const cellsOf = ({ name, group }: { name: string; group: Group }, templates: WithTemplates) => {
    const fields = new Map(templates(name, fieldsWithout(group)));
    const own = String(fields.get("name") ?? "");
    fields.delete("name");
    return [own, formatFields(fields)];
  };
  return {
    kind: "VLANs",
    counts: `${counted(ports.size, "VLAN")} declared`,
    ...gridOf(
      ["VLANs", "Name", "Settings"],
      foldedRows(vlans, cellsOf, { ...spelling, folder: foldVlans }),
    ),
  };
}

/** One sheet for all devices, since their addresses would keep like devices from sharing one. */
export function vlanInterfaceSheets({ devices, isSingle }: Network): Sheet[] {
  const all = devices.flatMap(({ name: device = "", ports }) =>
    ports.vlanInterfaces.map(({ name, group, vlan, bridge, address = "" }) => {
      const settings = formatFields(fieldsWithout(group, "vlan_id", "bridge", "address"));
      return { device, cells: [name, vlanNamer(ports)(vlan), bridge.name, address, settings] };
    }),
  );
  if (all.length === 0) return [];
  const rows = [...groupBy(all, ({ cells }) => JSON.stringify(cells)).values()].map((like) => [
    isSingle ? "" : foldDevices(like.map(({ device }) => device)),
    ...like[0].cells,
  ]);
  return [
    {
      kind: "VLAN interfaces",
      counts: counted(all.length, "interface"),
      ...gridOf(["Devices", "Name", "VLAN", "Bridge", "Address", "Settings"], rows),
    },
  ];
}
