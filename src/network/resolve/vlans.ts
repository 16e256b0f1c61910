// The VLANs of a switch and their names, from `vlans` and `vlan_names`.

import type { Finding } from "../../core/diagnostics/finding.ts";
import { Report } from "../../core/diagnostics/report.ts";
import { weigh } from "../../core/heap.ts";
import { mergeEntries } from "../../core/merge.ts";
import { type Entries, type Entry, entriesIn, isNull } from "../../core/node.ts";
import { inOrder, placeKey } from "../../core/source.ts";
import { quote } from "../../core/wording.ts";
import type { Selection } from "../selectors/selector.ts";
import type { RenderContext } from "../settings/render.ts";
import { formatRuns, idsIn, runsOf } from "../vlans/runs.ts";
import { badVlan, parseVlanList, type VlanNames } from "../vlans/vlan-list.ts";
import { NO_VLAN_NAMES, readVlanNames, unusableName } from "../vlans/vlan-names.ts";
import { type Layer, type Section, settingOf } from "./model.ts";
import { resolveSection } from "./section.ts";
import { entriesFor, lastGiven, readStanzas } from "./stanzas.ts";

export interface DeclaredVlans {
  readonly vlans: Section | undefined;
  readonly vlanNames: VlanNames;
}

export function resolveVlans(
  layers: readonly Layer[],
  outer: Omit<RenderContext, "vlanNames">,
): DeclaredVlans {
  const { report } = outer;
  const aliases = aliasesIn(layers);
  // The keys of `vlans` see `vlan_names` alone, since they are what defines the other names.
  const context = { ...outer, vlanNames: readVlanNames(aliases, NO_VLAN_NAMES, new Report()) };
  const select = (list: string): Selection => {
    const ids = idsIn(parseVlanList(list, context.vlanNames));
    if (ids.length === 0) throw badVlan("this list has no VLANs", "Remove the entry.");
    weigh("name", ids.length);
    return { names: new Set(ids.map(String)), repeats: [] };
  };
  const stanzas = readStanzas("VLAN", entriesFor(layers, "vlans"), select, context);
  const vlans =
    lastGiven(layers, "vlans") && resolveSection("VLAN", { stanzas: [] }, stanzas, context);

  const declared = vlans ? namesOf(vlans, report) : NO_VLAN_NAMES;
  const vlanNames = readVlanNames(aliases, declared, report);
  for (const [name, at] of aliases) {
    if (isNull(at.value) || unusableName(name, at)) continue;
    const runs = report.attempt(at, "", () => vlanNames.get(name));
    const other = declared.known.get(name) as Entry | undefined;
    if (runs && other && formatRuns(runs) !== formatRuns(declared.get(name)))
      report.add(takenName(name, at, other, formatRuns(runs), formatRuns(declared.get(name))));
  }
  return { vlans, vlanNames };
}

/** The merged `vlan_names`. */
export function aliasesIn(layers: readonly Layer[]): Entries {
  return mergeEntries(entriesFor(layers, "vlan_names").map(({ entry }) => entriesIn(entry.value)));
}

/** An absent VLAN keeps its name, so that a port which uses it is told that it is absent. */
function namesOf({ groups, ports }: Section, report: Report): VlanNames {
  const known = new Map<string, Entry>();
  const ids = new Map<string, number>();
  const clashes = new Set<string>();
  const absent = groups.filter((group) => group.absent);
  const all = [
    ...ports,
    ...absent.flatMap((group) => group.names.map((id) => [id, group] as const)),
  ];
  for (const [id, group] of all) {
    const [name, at] = [settingOf(group, "name"), group.settings.get("name")];
    if (typeof name !== "string" || !at || name === id || clashes.has(placeKey(at))) continue;
    const other = known.get(name);
    const fault = other
      ? takenName(name, at, other, id, String(ids.get(name)))
      : (unusableName(name, at.value) ?? reservedName(name, at));
    if (!fault) {
      known.set(name, at);
      ids.set(name, Number(id));
    } else if (!group.absent) {
      report.add(fault);
      clashes.add(placeKey(at));
    }
  }
  return {
    known,
    get: (name) => runsOf([ids.get(name) as number]),
    declared: runsOf([...ports.keys()].map(Number)),
  };
}

function reservedName(name: string, { value: at }: Entry): Finding | undefined {
  if (name.toLowerCase() !== "declared") return undefined;
  const hint = "In a VLAN list, that word stands for all the VLANs under vlans.";
  return { code: "invalid-vlan", at, message: `${quote(name)} cannot be a VLAN name`, hint };
}

function takenName(name: string, at: Entry, other: Entry, id: string, otherId: string): Finding {
  const [first, second] = inOrder(other, at, (entry) => entry);
  const isRange = first.source === second.source && first.start === second.start;
  return {
    code: "duplicate-name",
    at: second,
    message: `the VLANs ${otherId} and ${id} are both named ${quote(name)}`,
    hint: isRange
      ? `Make the name a template, as in "${name}-\${vlan.id}".`
      : "Give each VLAN a name of its own.",
    related: isRange ? undefined : [{ at: first, message: "the other one" }],
  };
}
