import { getOrMake } from "../../core/collections.ts";
import { formatPath } from "../../core/diagnostics/data-path.ts";
import { type Entries, type Entry, entriesIn, toValueMap } from "../../core/node.ts";
import { fileAndLine, type Span, textOf } from "../../core/source.ts";
import { modeOf, withoutStaleBlocks } from "../../network/resolve/mode.ts";
import type { Group } from "../../network/resolve/model.ts";
import type { Stanza } from "../../network/selectors/overlap.ts";
import type { PortKind } from "../../network/settings/fields.ts";
import { runsIn } from "../../network/settings/values.ts";
import { formatRuns } from "../../network/vlans/runs.ts";
import { leavesOf, literal } from "../fields.ts";

/** A value that one selector gives to one setting. */
export interface Step {
  readonly value: string;
  readonly at: Span;
  readonly selector: string;
  readonly isFinal: boolean;
  /** What became of it, and how it got here. */
  readonly notes: readonly string[];
}

export interface History {
  readonly setting: string;
  /** The final value if there is one, and then the others from the top down. */
  readonly steps: readonly Step[];
}

interface Given {
  readonly path: readonly string[];
  /** From the outermost key to the setting's own. */
  readonly keys: readonly Entry[];
  readonly entry: Entry;
  readonly value: string;
}

/**
 * Every setting that any of a group's stanzas gives. It reads the stanzas and not just the merged
 * entries, which have lost the dropped blocks and do not know their selectors.
 */
export function historiesOf(group: Group, kind: PortKind): History[] {
  const { stanzas } = group;
  const live = kind === "member" ? withoutStaleBlocks(stanzas) : stanzas;
  const finals = settingsIn(group.settings, kind);
  const histories = new Map<string, Step[]>([...finals.keys()].map((setting) => [setting, []]));

  for (const [i, stanza] of [...stanzas.entries()].reverse()) {
    for (const [setting, given] of settingsIn(stanza.settings, kind)) {
      const steps = getOrMake(histories, setting, () => []);
      const [final, block = ""] = [finals.get(setting), given.path[0]];
      const isDropped = !live[i]?.settings.has(block);
      // An alias can give two selectors the very same value. The upper one counts.
      const isFinal = !isDropped && !steps[0]?.isFinal && isSameText(final?.entry, given.entry);
      const fate = isDropped ? dropped(block, stanzas.slice(i + 1)) : lost(given, final);
      const notes = [...(isFinal ? [] : [fate]), ...origins(given, stanza)];
      const step = {
        value: given.value,
        at: given.entry,
        selector: stanza.selector,
        isFinal,
        notes,
      };
      if (isFinal) steps.unshift(step);
      else steps.push(step);
    }
  }
  return [...histories].map(([setting, steps]) => ({ setting, steps }));
}

function settingsIn(settings: Entries, kind: PortKind): Map<string, Given> {
  const own = new Map([...settings].filter(([name]) => kind !== "bridge" || name !== "members"));
  return new Map(
    leavesOf(toValueMap(own)).map(({ path, value }) => {
      const keys: Entry[] = [];
      for (const name of path)
        keys.push((keys.length > 0 ? entriesIn(keys.at(-1)?.value) : own).get(name) as Entry);
      const entry = keys.at(-1) as Entry;
      const runs = runsIn(entry.value);
      const text = runs ? formatRuns(runs) || "none" : literal(value);
      return [formatPath(path), { path, keys, entry, value: text }];
    }),
  );
}

function isSameText(a: Span | undefined, b: Span): boolean {
  return a?.source === b.source && a.start === b.start;
}

function dropped(block: string, above: readonly Stanza[]): string {
  const change = above.find(({ settings }) => (modeOf(settings) ?? block) !== block) as Stanza;
  const at = change.settings.get("mode") as Entry;
  return `dropped by mode ${modeOf(change.settings)} at ${fileAndLine(at)}`;
}

function lost({ value }: Given, final: Given | undefined): string {
  if (value === final?.value) return "same value";
  if (value === "null") return "null never overrides";
  return value === "{}" && !final ? "adds nothing" : "overridden";
}

/** An anchor stands above its aliases, so text that comes before its own key came through one. */
function origins({ keys, entry, value }: Given, stanza: Stanza): string[] {
  const chain: Span[] = [stanza.at, ...keys];
  const user = chain.find((key, i) => (chain[i + 1]?.start ?? Infinity) < key.start);
  const typed = textOf(entry.value);
  const isByName = /\p{L}/u.test(typed) && /^\d/.test(value) && !/\p{L}/u.test(value);
  return [
    ...(user ? [`through an alias under ${fileAndLine(user)}`] : []),
    ...(entry.value.start < entry.start ? [`an alias of ${fileAndLine(entry.value)}`] : []),
    ...(isByName && !typed.includes("\n") ? [`written as ${typed}`] : []),
  ];
}
