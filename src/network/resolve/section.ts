import { mergeEntries } from "../../core/merge.ts";
import { type Node, scalarIn } from "../../core/node.ts";
import { compareNatural } from "../../core/order.ts";
import { conflictsAmong, portGroupsOf, sameValue } from "../selectors/overlap.ts";
import { formatRuns } from "../vlans/runs.ts";
import { runsIn } from "./fields.ts";
import { withoutStaleBlocks } from "./mode.ts";
import type { Group, PortKind, PortStanza, Section } from "./model.ts";

/** Works out each port's settings from the stanzas that name it, on top of the defaults. */
export function resolveSection(
  kind: PortKind,
  defaults: readonly PortStanza[],
  written: readonly PortStanza[],
  unread: readonly string[] = [],
): Section {
  const groups = portGroupsOf(written).map((group): Group => {
    const stanzas = [...defaults, ...group.stanzas];
    const live = kind === "member" ? withoutStaleBlocks(stanzas) : stanzas;
    const settings = mergeEntries(live.map((stanza) => stanza.settings));
    const absent = scalarIn(settings.get("absent")?.value) === true;
    const conflicts = conflictsAmong(live, agree).filter(
      ({ path }) => !absent || path[0] === "absent",
    );
    return { names: group.names, stanzas, settings, absent, conflicts };
  });
  const ports = groups
    .filter(({ absent }) => !absent)
    .flatMap((group) => group.names.map((name) => [name, group] as const))
    .sort((a, b) => compareNatural(a[0], b[0]));
  return { groups, ports: new Map(ports), unread };
}

/** `[10, 11]` and `10-11` are the same VLANs. */
function agree(a: Node, b: Node): boolean {
  const [ours, theirs] = [runsIn(a), runsIn(b)];
  return ours && theirs ? formatRuns(ours) === formatRuns(theirs) : sameValue(a, b);
}
