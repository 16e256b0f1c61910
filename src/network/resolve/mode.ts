import { type Entries, type Entry, entriesIn, given, isNull, scalarIn } from "../../core/node.ts";
import { isAbove, type Stanza } from "../selectors/overlap.ts";
import { type Runs, subtract } from "../vlans/runs.ts";
import { MODES, type Mode, runsIn } from "./fields.ts";

export function modeOf(settings: Entries): Mode | undefined {
  const mode = scalarIn(settings.get("mode")?.value);
  return MODES.find((known) => known === mode);
}

export function otherMode(mode: Mode): Mode {
  return mode === "access" ? "trunk" : "access";
}

/** The `access` or `trunk` block. One that is null, or holds only nulls, is not given. */
export function blockOf(settings: Entries, mode: Mode): Entry | undefined {
  const block = given(settings, mode);
  if (block?.value.kind !== "map") return block;
  return [...block.value.entries.values()].some(({ value }) => !isNull(value)) ? block : undefined;
}

/**
 * Takes out of each stanza the VLAN block that a change of mode above it leaves behind. Should the
 * mode change back, the block stays lost, unless its own mode had never been in force.
 */
export function withoutStaleBlocks(stanzas: readonly Stanza[]): readonly Stanza[] {
  const setters = stanzas.filter(({ settings }) => modeOf(settings));
  const last = setters.at(-1);
  if (!last || stanzas.length < 2) return stanzas;
  const setting = (mode: Mode): Stanza[] =>
    setters.filter(({ settings }) => modeOf(settings) === mode);

  return MODES.reduce((kept, mode) => {
    const own = setting(mode);
    const leaves = (stanza: Stanza): boolean =>
      modeOf(last.settings) !== mode || own.some((under) => isAbove(stanza, under));
    const changes = setting(otherMode(mode)).filter(leaves);
    return kept.map((stanza) => {
      if (!given(stanza.settings, mode) || !changes.findLast((change) => isAbove(change, stanza)))
        return stanza;
      return {
        ...stanza,
        settings: new Map([...stanza.settings].filter(([name]) => name !== mode)),
      };
    });
  }, stanzas);
}

export interface Vlans {
  readonly untagged: number | undefined;
  /** Never holds the untagged VLAN. */
  readonly tagged: Runs;
}

/** The VLANs that a member's merged settings put it in. */
export function vlansOf(settings: Entries): Vlans {
  const mode = modeOf(settings);
  const block = entriesIn(mode && settings.get(mode)?.value);
  const id = scalarIn(block.get(mode === "access" ? "vlan_id" : "native_vlan_id")?.value);
  const tagged = runsIn(block.get("vlans")?.value) ?? [];
  if (typeof id !== "number") return { untagged: undefined, tagged };
  return { untagged: id, tagged: subtract(tagged, [[id, id]]) };
}
