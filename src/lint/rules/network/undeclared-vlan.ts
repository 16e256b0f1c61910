import { getOrMake } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { Report } from "../../../core/diagnostics/report.ts";
import { entriesIn, type Node, scalarIn } from "../../../core/node.ts";
import { placeKey } from "../../../core/source.ts";
import { modeOf } from "../../../network/resolve/mode.ts";
import type { Group, Ports, Section } from "../../../network/resolve/model.ts";
import { aliasesIn } from "../../../network/resolve/vlans.ts";
import { runsIn } from "../../../network/settings/values.ts";
import { listPorts } from "../../../network/shared-problems.ts";
import { readVlans } from "../../../network/vlans/read-vlans.ts";
import {
  countIn,
  formatRuns,
  includes,
  type Runs,
  subtract,
  unite,
} from "../../../network/vlans/runs.ts";
import { readVlanNames } from "../../../network/vlans/vlan-names.ts";
import { portCheck, type Rule } from "../../rule.ts";

const check = portCheck((ports) => {
  const { vlans, vlanNames, bridges, vlanInterfaces } = ports;
  if (!vlans || !vlanNames.declared || vlans.unread.length > 0) return [];
  const allowed = unite([...vlanNames.declared, [1, 1]]);
  const faults = new Map<string, { at: Node; ids: Runs; names: string[] }>();
  const checkNode = (at: Node | undefined, { names }: Group): void => {
    const id = scalarIn(at);
    const used = runsIn(at) ?? (typeof id === "number" ? [[id, id] as const] : []);
    if (!at || subtract(used, allowed).length === 0) return;
    const ids = subtract(runsIn(at) ? listedIn(at, ports) : used, allowed);
    if (ids.length === 0) return;
    const fault = getOrMake(faults, placeKey(at), () => ({ at, ids, names: [] }));
    fault.ids = unite([...fault.ids, ...ids]);
    for (const name of names) fault.names.push(name);
  };

  for (const group of bridges.flatMap(({ members }) => members.vlanGroups)) {
    const mode = group.absent ? undefined : modeOf(group.settings);
    for (const { value } of entriesIn(mode && group.settings.get(mode)?.value).values())
      checkNode(value, group);
  }
  for (const { group } of vlanInterfaces) checkNode(group.settings.get("vlan_id")?.value, group);
  return [...faults.values()].map(({ at, ids, names }) => problem(at, ids, names, vlans));
});

/** The VLANs that a list names one by one, and so without what it takes from `all`. */
function listedIn(list: Node, { layers, vlanNames }: Ports): Runs {
  const names = readVlanNames(aliasesIn(layers), { ...vlanNames, all: [] }, new Report());
  return readVlans(list, names, new Report()) ?? [];
}

function problem(at: Node, ids: Runs, names: readonly string[], { groups }: Section): Problem {
  const removal = groups
    .find((group) => group.absent && group.names.some((id) => includes(ids, Number(id))))
    ?.settings.get("absent");
  const subject = countIn(ids) === 1 ? "VLAN" : "the VLANs";
  return {
    at,
    message: `vlans does not declare ${subject} ${formatRuns(ids)} (for ${listPorts(new Set(names))})`,
    hint: "Correct the id, or add the VLAN under vlans.",
    related: removal && [{ at: removal, message: "made absent here" }],
  };
}

export const undeclaredVlan: Rule<"undeclared-vlan"> = {
  code: "undeclared-vlan",
  severity: "error",
  summary: "A port uses a VLAN that is not under vlans",
  why: "Where a spec has `vlans`, those are the VLANs that exist. VLAN 1 and `all` need no entry.",
  fix: "Correct the id, or declare the VLAN.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
vlans: { 10: { name: staff } }
bridge_interfaces:
  br1:
    members:
      ether1: { mode: access, access: { vlan_id: 100 } }
`,
    },
  },
  check,
};
