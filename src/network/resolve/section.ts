import { mergeEntries } from "../../core/merge.ts";
import { type Node, scalarIn } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import { conflictsAmong, portGroupsOf, sameValue } from "../selectors/overlap.ts";
import type { PortKind } from "../settings/fields.ts";
import {
  faultsInForce,
  type RenderContext,
  render,
  type TemplateFault,
} from "../settings/render.ts";
import { runsIn } from "../settings/values.ts";
import { foldProblems, listPorts, record, type Shared } from "../shared-problems.ts";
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

/** Works out each port's settings from the stanzas that name it, on top of the defaults. */
export function resolveSection(
  kind: PortKind,
  defaults: readonly PortStanza[],
  { stanzas: written, unread }: Stanzas,
  context: SectionContext,
): Section {
  const { profiles, templates, report } = context;
  const problems: Shared<TemplateFault["finding"]>[] = [];
  const readsPort = ({ node }: { node: Node }): boolean =>
    templates.namesIn(node).has(kind === "VLAN" ? "vlan" : "port");

  const groups = portGroupsOf(written).flatMap((alike): Group[] => {
    const own = [...defaults, ...alike.stanzas];
    const stanzas = profiles?.apply(own, kind) ?? own;
    const isPerPort = stanzas.some((stanza) => stanza.templates.some(readsPort));
    return (isPerPort ? alike.names.map((name) => [name]) : [alike.names]).map((names) => {
      const faults: TemplateFault[] = [];
      const rendered = stanzas.map((stanza) =>
        render(stanza, kind, names[0] ?? "", context, faults),
      );
      const group = merge(kind, names, rendered, profiles !== undefined);
      for (const problem of group.absent ? [] : faultsInForce(faults, group.settings))
        problems.push({ problem, names });
      return group;
    });
  });
  const list = (names: Iterable<string>): string =>
    `for ${kind === "VLAN" ? "VLAN " : ""}${listPorts(names)}`;
  record(foldProblems(problems, list), report);

  const ports = groups
    .filter(({ absent }) => !absent)
    .flatMap((group) => group.names.map((name) => [name, group] as const))
    .sort((a, b) => compareNatural(a[0], b[0]));
  return { groups, ports: new Map(ports), unread };
}

function merge(
  kind: PortKind,
  names: readonly string[],
  stanzas: readonly PortStanza[],
  hasProfiles: boolean,
): Group {
  const live = kind === "member" ? withoutStaleBlocks(stanzas) : stanzas;
  let settings = mergeEntries(live.map((stanza) => stanza.settings));
  if (hasProfiles && settings.has("profile"))
    settings = new Map([...settings].filter(([name]) => name !== "profile"));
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
