// A fault spoils what depends on it. Rules ask here whether to keep quiet, so as to add no noise.

import { getOrMake } from "../core/collections.ts";
import { nearMiss } from "../core/diagnostics/suggest.ts";
import { entriesIn, hasFault } from "../core/node.ts";
import {
  type Bridge,
  type Group,
  isAtFault,
  type Ports,
  type Section,
  sectionsOf,
} from "../network/resolve/model.ts";
import { DEFAULTS_KEYS } from "../network/resolve/resolve.ts";
import { VLAN_FIELDS } from "../network/settings/fields.ts";
import { dataIn } from "../spec/spec.ts";
import type { Subject } from "./rule.ts";

/** Whether a selector of `section` that could not be read may have meant the port `name`. */
export function mayBeUnread({ unread }: Section, name: string): boolean {
  if (unread.length === 0) return false;
  const last = Number(/\d+(?=\D*$)/.exec(name)?.[0]);
  return unread.some((selector) => {
    const numbers = (selector.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b);
    const isOpenEnded = /[*?]|-\s*$/.test(selector);
    return isOpenEnded || !(last < (numbers[0] ?? 0) || last > (numbers.at(-1) ?? Infinity));
  });
}

const wholes = new WeakMap<Ports, boolean>();

/** Whether every selector and setting of a switch has been understood. */
export function isWhole(ports: Ports): boolean {
  return getOrMake(wholes, ports, () =>
    sectionsOf(ports).every(
      ({ groups, unread }) =>
        unread.length === 0 &&
        groups.every((group) => group.conflicts.length === 0 && !isAtFault(group)),
    ),
  );
}

/** Whether a top-level key that would have given settings to ports is broken or misspelt. */
export function lacksSection({ layers, isBlamed }: Subject, ...keys: string[]): boolean {
  const wanted = [...keys, "extends", "load"];
  return layers.some(
    ({ entries }) =>
      wanted.some((name) => entries.get(name)?.value.kind === "fault") ||
      [...dataIn(entries)].some(([name, entry]) => isBlamed(entry) && nearMiss(name, wanted)),
  );
}

/** The `vlanGroups` of present members whose `mode`, `access` and `trunk` have all been understood. */
export function soundMembers({ bridges }: Ports, subject: Subject): Group[] {
  if (lacksSection(subject, DEFAULTS_KEYS.member)) return [];
  const { isBlamed } = subject;
  const holdsStrays = ({ group, members }: Bridge): boolean =>
    VLAN_FIELDS.some((name) => {
      const stray = group.settings.get(name);
      return members.ports.has(name) || (stray && isBlamed(stray));
    });
  const isSound = ({ conflicts, stanzas }: Group): boolean =>
    !conflicts.some(({ path }) => [...VLAN_FIELDS, "profile"].includes(path[0] ?? "")) &&
    stanzas.every(({ settings }) =>
      [...settings].every(([name, entry]) => {
        if (name === "profile" && hasFault(entry.value)) return false;
        if (!VLAN_FIELDS.includes(name)) return !isBlamed(entry);
        return !hasFault(entry.value) && ![...entriesIn(entry.value).values()].some(isBlamed);
      }),
    );
  return bridges
    .filter((bridge) => bridge.isVlanAware && !holdsStrays(bridge))
    .flatMap(({ members }) =>
      members.vlanGroups.filter(
        (group) =>
          !group.absent &&
          isSound(group) &&
          !group.names.every((name) => mayBeUnread(members, name)),
      ),
    );
}
