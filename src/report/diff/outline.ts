// What the text and the Markdown of a diff both say.
import { counted, withCommas } from "../../core/wording.ts";
import { foldDevices } from "../selectors.ts";
import type { Changed } from "./changes.ts";
import type { Diff } from "./compare.ts";
import { type KeyLine, keyLines } from "./key-lines.ts";
import { ACTIONS, type Action, isChanged, totalOf } from "./tables.ts";

export const MOVE_NOTE =
  "Where for_each uses the table's shards, a row that moves is destroyed and added again.";

export const WARNING = "Warning: this change touches a management path";
export const WARNING_ADVICE = "Have console or out-of-band access before you apply it.";

export interface Outline {
  readonly headline: string;
  /** The actions that the counts are for. Moves are rare, so they have a column only if needed. */
  readonly actions: readonly Action[];
  /** The tables that change. */
  readonly counts: readonly { readonly name: string; readonly cells: readonly string[] }[];
  /** What happens to the switches. Only those that are not empty. */
  readonly sections: readonly ChangeList[];
  /** Only those that are not empty, destroys first. */
  readonly lists: readonly KeyList[];
}

export interface ChangeList {
  readonly title: string;
  /** The title of its subjects in a table. */
  readonly column: string;
  readonly lines: readonly Changed[];
}

export interface KeyList {
  readonly action: Action;
  readonly table: string;
  readonly count: number;
  readonly lines: readonly KeyLine[];
}

export function outlineOf(diff: Diff): Outline {
  const { tables, pairs } = diff;
  const changed = tables.filter(isChanged);
  const actions = ACTIONS.filter((action) => action !== "move" || totalOf(tables, action) > 0);
  const totals = actions.map((action, i) => {
    const total = totalOf(tables, action);
    return `${i === 0 ? counted(total, "key") : withCommas(total)} to ${action}`;
  });
  return {
    headline:
      changed.length > 0
        ? `${totals.join(", ")}, in ${counted(changed.length, "table")}`
        : "No keys to destroy, change or add",
    actions,
    counts: changed.map((table) => ({
      name: table.name,
      cells: actions.map((action) => withCommas(table[action].length)),
    })),
    sections: [
      { title: "Devices", column: "Device", lines: diff.devices },
      { title: "VLANs", column: "VLANs", lines: diff.vlans },
      { title: "Ports", column: "Ports", lines: diff.ports },
      { title: "Bridges", column: "Bridge", lines: diff.bridges },
      { title: "VLAN interfaces", column: "VLAN interface", lines: diff.vlanInterfaces },
    ].filter(({ lines }) => lines.length > 0),
    lists: actions.flatMap((action) =>
      changed
        .filter((table) => table[action].length > 0)
        .map((table) => ({
          action,
          table: table.name,
          count: table[action].length,
          lines: keyLines(table, action, pairs),
        })),
    ),
  };
}

/** `ether1-ether4`, or in a network `tor[1-4] ether1-ether4`. */
export function subjectOf({ devices = [], subject }: Changed): string {
  return [foldDevices(devices), subject].filter(Boolean).join(" ");
}

export function titleOf(action: Action): string {
  return action.charAt(0).toUpperCase() + action.slice(1);
}
