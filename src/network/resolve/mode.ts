import { type Entries, type Entry, entriesIn, given, isNull, scalarIn } from "../../core/node.ts";
import { isAbove, type Stanza } from "../selectors/overlap.ts";
import { MODES, type Mode } from "../settings/fields.ts";
import { runsIn } from "../settings/values.ts";
import { type Runs, subtract, unite } from "../vlans/runs.ts";

export function modeOf(settings: Entries): Mode | undefined {
  const mode = scalarIn(settings.get("mode")?.value);
  return mode === "access" || mode === "trunk" ? mode : undefined;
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
export function withoutStaleBlocks<S extends Stanza>(stanzas: readonly S[]): readonly S[] {
  const withMode = stanzas.filter(({ settings }) => modeOf(settings));
  const last = withMode.at(-1);
  const mentions = (mode: Mode): boolean =>
    stanzas.some(({ settings }) => settings.has(mode) || modeOf(settings) === mode);
  if (!last || stanzas.length < 2 || !MODES.every(mentions)) return stanzas;
  const setting = (mode: Mode): Stanza[] =>
    withMode.filter(({ settings }) => modeOf(settings) === mode);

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
  /** The VLAN of untagged frames that arrive, even if they are dropped. */
  readonly pvid: number | undefined;
  readonly untagged: number | undefined;
  /** Never holds the untagged VLAN. */
  readonly tagged: Runs;
}

/** The VLANs that a member's merged settings put it in. */
export function vlansOf(settings: Entries): Vlans {
  const mode = modeOf(settings);
  const block = entriesIn(mode && settings.get(mode)?.value);
  const idOf = (field: string): number | undefined => {
    const id = scalarIn(block.get(field)?.value);
    return typeof id === "number" ? id : undefined;
  };
  const pvid = idOf(mode === "access" ? "vlan_id" : "native_vlan_id");
  const voice = idOf("voice_vlan_id");
  const listed: Runs = voice ? [[voice, voice]] : (runsIn(block.get("vlans")?.value) ?? []);
  if (!pvid || scalarIn(block.get("drop_untagged")?.value) === true)
    return { pvid, untagged: undefined, tagged: listed };
  return { pvid, untagged: pvid, tagged: subtract(listed, [[pvid, pvid]]) };
}

/** Tagged and untagged. */
export function allVlans({ untagged, tagged }: Omit<Vlans, "pvid">): Runs {
  return untagged ? unite([...tagged, [untagged, untagged]]) : tagged;
}
