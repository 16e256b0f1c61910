import { getOrMake } from "../../core/collections.ts";
import { formatPath } from "../../core/diagnostics/data-path.ts";
import {
  type Entries,
  type Entry,
  entriesIn,
  given,
  stringIn,
  toValueMap,
} from "../../core/node.ts";
import { fileAndLine, type Span, textOf } from "../../core/source.ts";
import { modeOf, withoutStaleBlocks } from "../../network/resolve/mode.ts";
import type { Group, PortStanza } from "../../network/resolve/model.ts";
import type { Stanza } from "../../network/selectors/overlap.ts";
import type { PortKind } from "../../network/settings/fields.ts";
import { templatesIn } from "../../network/settings/templates.ts";
import { runsIn } from "../../network/settings/values.ts";
import { formatRuns } from "../../network/vlans/runs.ts";
import { leavesOf, literal } from "../fields.ts";

/** A value that one selector or profile gives to one setting. */
export interface Step {
  readonly value: string;
  readonly at: Span;
  /** The selector or the profile. */
  readonly by: string;
  /** The key of `devices` that it is written under, or extended from. */
  readonly device: string | undefined;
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
  // The merged settings have no `profile`, though the one that wins is what a reader looks for.
  const profile = stanzas.flatMap(({ settings }) => given(settings, "profile") ?? []).at(-1);
  const isApplied = profile && !group.settings.has("profile");
  const finals = settingsIn(
    isApplied ? new Map([["profile", profile], ...group.settings]) : group.settings,
    kind,
  );
  const histories = new Map<string, Step[]>([...finals.keys()].map((setting) => [setting, []]));

  for (const [i, stanza] of [...stanzas.entries()].reverse()) {
    for (const [setting, own] of settingsIn(stanza.settings, kind)) {
      const steps = getOrMake(histories, setting, () => []);
      const [final, block = ""] = [finals.get(setting), own.path[0]];
      const isDropped = !live[i]?.settings.has(block);
      // An alias can give two selectors the very same value. The upper one counts.
      const isFinal = !isDropped && !steps[0]?.isFinal && isSamePlace(final?.entry, own.entry);
      const fate = isDropped ? dropped(block, stanzas.slice(i + 1)) : lost(own, final);
      const notes = [...(isFinal ? [] : [fate]), ...origins(own, stanza)];
      const step = {
        value: own.value,
        at: own.entry,
        by: stanza.profile ? `profile ${stanza.profile.name}` : stanza.selector,
        device: stanza.device?.key,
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

function isSamePlace(a: Span | undefined, b: Span): boolean {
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
function origins({ path, keys, entry, value }: Given, stanza: PortStanza): string[] {
  const chain: Span[] = [stanza.profile?.at ?? stanza.at, ...keys];
  const user = chain.find((key, i) => (chain[i + 1]?.start ?? Infinity) < key.start);
  const typed = textOf(entry.value);
  const isByName = /\p{L}/u.test(typed) && /^\d/.test(value) && !/\p{L}/u.test(value);
  const templates = (stanza.written?.templates ?? [])
    .filter((field) => field.path.every((name, i) => name === path[i]))
    .flatMap(({ node }) => templatesIn(node))
    .filter(({ start, end }) => start < entry.value.end && entry.value.start < end)
    .map((node) => literal(stringIn(node) ?? ""));
  return [
    ...(templates.length > 0 ? [`from the template ${templates.join(", ")}`] : []),
    ...(user ? [`through an alias under ${fileAndLine(user)}`] : []),
    ...(entry.value.start < entry.start ? [`an alias of ${fileAndLine(entry.value)}`] : []),
    ...(isByName && templates.length === 0 && !typed.includes("\n") ? [`written as ${typed}`] : []),
  ];
}
