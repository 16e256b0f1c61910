import { getOrMake, groupBy } from "../../core/collections.ts";
import { Report } from "../../core/diagnostics/report.ts";
import { didYouMean } from "../../core/diagnostics/suggest.ts";
import { LIMITS } from "../../core/limits.ts";
import {
  type Entry,
  entriesIn,
  faultNode,
  given,
  type Node,
  oneOrMany,
  scalarIn,
} from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import { isAbove, sameValue } from "../selectors/overlap.ts";
import { FIELDS, type PortKind, withArticle } from "../settings/fields.ts";
import { readSettings, type Settings, type SettingsContext } from "../settings/read-settings.ts";
import type { Layer, PortStanza } from "./model.ts";

export interface Profiles {
  /** Checks the profiles that a stanza names. If one is at fault, so is its `profile`. */
  check(stanza: PortStanza): PortStanza;
  /** Puts the settings of the winning `profile` beneath those of the stanza that names it. */
  apply(stanzas: readonly PortStanza[], kind: PortKind): readonly PortStanza[];
  /** Checks the profiles that nothing has used. */
  checkUnused(): void;
}

/** What one layer says about one profile. */
interface Definition {
  readonly name: string;
  readonly at: Entry;
  readonly device: Layer["device"];
}

export function readProfiles(layers: readonly Layer[], context: SettingsContext): Profiles {
  const { report } = context;
  const all = layers.flatMap(({ entries, device }) =>
    [...entriesIn(entries.get("port_profiles")?.value)].map(([name, at]) => ({ name, at, device })),
  );
  const definitionsFor = profileExpander(all, report);
  const used = new Map<Definition, Settings>();
  const applied = new Map<PortStanza, PortStanza[]>();

  const stanzasFor = (user: PortStanza, kind: PortKind): PortStanza[] => {
    const named = namedBy(user);
    return (definitionsFor(named) ?? []).map((definition, i, { length }) => {
      const { name, at, device } = definition;
      const read = getOrMake(used, definition, () => readSettings(at.value, "profile", context));
      const settings = new Map(read.settings);
      settings.delete("profile");
      for (const [field, entry] of settings) {
        if (FIELDS[kind].has(field) || !FIELDS.profile.has(field)) continue;
        const value = report.add({
          code: "unknown-field",
          at: named,
          message: `the profile ${quote(name)} sets fields that ${withArticle(kind)} does not have`,
          hint: "Name the profile where all of its fields apply, or split it in two.",
          related: [{ at: entry, message: `${field} is one of them` }],
        });
        settings.set(field, { ...entry, value });
      }
      const templates = read.templates.filter(({ path }) => FIELDS[kind].has(path[0]));
      return { ...user, settings, templates, device, profile: { name, at }, rank: i - length };
    });
  };

  return {
    check(stanza) {
      const entry = given(stanza.settings, "profile");
      if (!entry || definitionsFor(entry.value)) return stanza;
      const faulty = { ...entry, value: faultNode(entry.value) };
      return { ...stanza, settings: new Map(stanza.settings).set("profile", faulty) };
    },
    apply(stanzas, kind) {
      const users = stanzas.filter(({ settings }) => given(settings, "profile"));
      const last = users.at(-1);
      if (!last) return stanzas;
      // Where selectors overlap and neither is narrower, both may name the winning profile.
      const wins = (user: PortStanza): boolean =>
        user === last ||
        (!users.some((other) => isAbove(other, user)) && sameValue(namedBy(user), namedBy(last)));
      return stanzas.flatMap((stanza) =>
        users.includes(stanza) && wins(stanza)
          ? [...getOrMake(applied, stanza, () => stanzasFor(stanza, kind)), stanza]
          : stanza,
      );
    },
    checkUnused() {
      for (const { at } of all.filter((definition) => !used.has(definition))) {
        const trial = new Report();
        const { settings } = readSettings(at.value, "profile", { ...context, report: trial });
        definitionsFor(given(settings, "profile")?.value);
        // Its VLANs may be those of another device.
        for (const finding of trial.findings)
          if (finding.code !== "invalid-vlan") report.add(finding);
      }
    },
  };
}

function namedBy({ settings }: PortStanza): Node {
  return (settings.get("profile") as Entry).value;
}

/** Gives the definitions that a `profile` value brings in, lowest first, or undefined after a fault. */
function profileExpander(
  all: readonly Definition[],
  report: Report,
): (node: Node | undefined) => readonly Definition[] | undefined {
  const byName = groupBy(all, ({ name }) => name);
  const known = new Map<string, readonly Definition[] | undefined>();
  const open: string[] = [];

  const expandName = (at: Node): readonly Definition[] | undefined => {
    if ((scalarIn(at) ?? null) === null) return undefined;
    const name = String(scalarIn(at)).normalize();
    const own = byName.get(name);
    if (!own) {
      const hint = name.includes("${")
        ? "The name of a profile cannot be a template."
        : byName.size > 0
          ? didYouMean(name, byName.keys())
          : "Define it under port_profiles.";
      report.add({
        code: "unknown-profile",
        at,
        message: `there is no profile ${quote(name)}`,
        hint,
      });
    } else if (open.includes(name)) {
      const cycle = [...open.slice(open.indexOf(name)), name].map(quote).join(" -> ");
      report.add({
        code: "profile-cycle",
        at,
        message: `the profiles go in a cycle: ${cycle}`,
        hint: "Move what they share to a profile that names neither.",
        related: [{ at: own[0].at, message: "the cycle starts here" }],
      });
    } else if (open.length >= LIMITS.depth) {
      const message = `profiles name each other more than ${LIMITS.depth} deep`;
      report.add({
        code: "limit-depth",
        at,
        message,
        hint: "List them side by side in one profile.",
      });
    } else if (!known.has(name)) {
      open.push(name);
      const bases = expand(
        own.flatMap(({ at }) => given(entriesIn(at.value), "profile") ?? []).at(-1)?.value,
      );
      open.pop();
      const isSound = bases && own.every(({ at }) => at.value.kind !== "fault");
      known.set(name, isSound ? [...bases, ...own] : undefined);
    }
    return known.get(name);
  };
  const expand = (node: Node | undefined): readonly Definition[] | undefined => {
    const parts = oneOrMany(node).map(expandName);
    if (!parts.every((part) => part !== undefined)) return undefined;
    // One that is reached twice overrides itself, so its last place is the one that counts.
    return [...new Set(parts.flat().reverse())].reverse();
  };
  return expand;
}
