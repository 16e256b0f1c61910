import { mergeEntries } from "../../core/merge.ts";
import { type Entries, type Entry, type Node, scalarIn } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import { conflictsAmong, portGroupsOf, sameValue } from "../selectors/overlap.ts";
import { type PortKind, VLAN_FIELDS } from "../settings/fields.ts";
import type { TemplateField } from "../settings/read-settings.ts";
import {
  faultsInForce,
  type RenderContext,
  render,
  type TemplateFault,
} from "../settings/render.ts";
import { runsIn } from "../settings/values.ts";
import { foldProblems, listPorts, type Shared } from "../shared-problems.ts";
import { formatRuns } from "../vlans/runs.ts";
import { withoutStaleBlocks } from "./mode.ts";
import type { Group, PortStanza, Section } from "./model.ts";
import type { Profiles } from "./profiles.ts";

export interface SectionContext extends RenderContext {
  readonly profiles?: Profiles;
}

/** The stanzas of a section, and the selectors among them that could not be read. */
export interface Stanzas {
  readonly stanzas: readonly PortStanza[];
  readonly unread: readonly string[];
}

/** What lies beneath every entry of a section. */
export interface Defaults {
  readonly stanzas: readonly PortStanza[];
  /** They are for every bridge, and one that ignores VLANs could not take their `mode` back. */
  readonly skipsVlans?: boolean;
}

/** Works out each port's settings from the stanzas that name it, on top of the defaults. */
export function resolveSection(
  kind: PortKind,
  defaults: Defaults,
  { stanzas: written, unread }: Stanzas,
  context: SectionContext,
): Section {
  const { profiles, templates, report } = context;
  const problems: Shared<TemplateFault["finding"]>[] = [];
  const readsPort = ({ node }: TemplateField): boolean =>
    templates.namesIn(node).has(kind === "VLAN" ? "vlan" : "port");
  const groupOf = (names: readonly string[], stanzas: readonly PortStanza[]): Group => {
    const faults: TemplateFault[] = [];
    const rendered = stanzas.map((stanza) => render(stanza, kind, names[0] ?? "", context, faults));
    const group = merge(kind, names, rendered, profiles !== undefined);
    for (const problem of group.absent ? [] : faultsInForce(faults, group.settings))
      problems.push({ problem, names });
    return group;
  };

  const families = portGroupsOf(written).map(({ names, stanzas: entries }) => {
    const own = [...defaults.stanzas, ...entries];
    const stanzas = (profiles?.apply(own, kind) ?? own).map((stanza) =>
      defaults.skipsVlans && stanza.layer < 0 ? withoutVlans(stanza) : stanza,
    );
    const perPort = stanzas.flatMap((stanza) => stanza.templates.filter(readsPort));
    const parts = perPort.length > 0 ? names.map((name) => [name]) : [names];
    const groups = parts.map((part) => groupOf(part, stanzas));
    const differ = perPort.some(
      ({ path }) => path[0] === "absent" || VLAN_FIELDS.includes(path[0]),
    );
    return { groups, vlanGroups: differ ? groups : [{ ...(groups[0] as Group), names }] };
  });
  const groups = families.flatMap((family) => family.groups);
  const vlanGroups = families.flatMap((family) => family.vlanGroups);
  const list = (names: Iterable<string>): string =>
    `for ${kind === "VLAN" ? "VLAN " : ""}${listPorts(names)}`;
  report.addAll(foldProblems(problems, list));

  const present: [string, Group][] = [];
  for (const group of groups)
    if (!group.absent) for (const name of group.names) present.push([name, group]);
  const ports = present.sort((a, b) => compareNatural(a[0], b[0]));
  return { groups, vlanGroups, ports: new Map(ports), unread };
}

function withoutVlans(stanza: PortStanza): PortStanza {
  return { ...stanza, settings: without(stanza.settings, VLAN_FIELDS) };
}

function without(settings: Entries, names: readonly string[]): Entries {
  const rest = new Map<string, Entry>();
  settings.forEach((entry, name) => {
    if (!names.includes(name)) rest.set(name, entry);
  });
  return rest;
}

function merge(
  kind: PortKind,
  names: readonly string[],
  stanzas: readonly PortStanza[],
  hasProfiles: boolean,
): Group {
  const live = kind === "member" ? withoutStaleBlocks(stanzas) : stanzas;
  let settings = mergeEntries(live.map((stanza) => stanza.settings));
  if (hasProfiles && settings.has("profile")) settings = without(settings, ["profile"]);
  const absent = scalarIn(settings.get("absent")?.value) === true;
  const conflicts = conflictsAmong(live, agree).filter(
    ({ path }) => !absent || path[0] === "absent",
  );
  return { names, stanzas, settings, absent, conflicts };
}

/** `[10, 11]` and `10-11` are the same VLANs. */
function agree(a: Node, b: Node): boolean {
  const [ours, theirs] = [runsIn(a), runsIn(b)];
  return ours && theirs ? formatRuns(ours) === formatRuns(theirs) : sameValue(a, b);
}
