import type { Bond } from "../../network/resolve/model.ts";
import { formatRuns, subtract } from "../../network/vlans/runs.ts";
import { type Fields, formatFields } from "../fields.ts";
import {
  bondFields,
  droppedNativeOf,
  type Member,
  type Port,
  portsOf,
  vlanPhrases,
  vlansAmong,
} from "../port.ts";
import { type Change, oncePerPair, type Subject } from "./changes.ts";
import { entityChanges, inBrackets, settingChanges } from "./field-changes.ts";
import type { Pair } from "./pairs.ts";

/** The interfaces, bonds and members of a switch that change. */
export function portChanges(pair: Pair): Subject[] {
  const ofInterfaces = oncePerPair<Fields | undefined, Change[]>();
  const ofMembers = oncePerPair<Member | undefined, Change[]>();
  const subjects: Subject[] = [];
  const add = ({ name, isCpu }: Port, old: Port | undefined, now: Port | undefined): void => {
    const changes = [
      ...ofInterfaces(old?.fields, now?.fields, () =>
        entityChanges("interface", name, old?.fields, now?.fields, pair.templates),
      ),
      ...bondChanges(name, old?.bond, now?.bond, pair),
      ...ofMembers(old?.member, now?.member, () =>
        memberChanges(name, old?.member, now?.member, isCpu ? "CPU port " : "", pair),
      ),
    ];
    if (changes.length > 0) subjects.push({ name, changes });
  };

  // An interface may have the name of a bridge, and so of its CPU port.
  const idOf = ({ name, isCpu }: Port): string => (isCpu ? `\n${name}` : name);
  const news = new Map(portsOf(pair.now).map((port) => [idOf(port), port]));
  for (const old of portsOf(pair.old)) {
    add(old, old, news.get(idOf(old)));
    news.delete(idOf(old));
  }
  for (const now of news.values()) add(now, undefined, now);
  return subjects;
}

function bondChanges(
  name: string,
  old: Bond | undefined,
  now: Bond | undefined,
  { folder, templates }: Pair,
): Change[] {
  if (!old && !now) return [];
  const fields = (bond: Bond | undefined) =>
    bond && new Map([["lacp", bond.lacp], ...bondFields(bond)]);
  const onlyIn = (a: Bond | undefined, b: Bond | undefined): string => {
    const others = new Set(b?.members);
    return folder(a?.members.filter((port) => !others.has(port)) ?? []).join(", ");
  };
  const [lost, gained] = [now && onlyIn(old, now), onlyIn(now, old)];
  return [
    ...entityChanges("bond", name, fields(old), fields(now), templates),
    ...(lost ? [{ text: `-member ${lost}`, isLoss: true }] : []),
    ...(gained ? [{ text: `+member ${gained}` }] : []),
  ];
}

function memberChanges(
  name: string,
  old: Member | undefined,
  now: Member | undefined,
  who: string,
  { templates }: Pair,
): Change[] {
  if (!now) return old ? [{ text: `${who}leaves ${old.bridge}`, isLoss: true }] : [];
  if (!old) {
    const joins = (fields: Fields): string => {
      const facts = [now.mode, ...vlanPhrases(now, String), formatFields(fields)];
      return `${who}joins ${now.bridge}${inBrackets(facts.filter(Boolean).join(", "))}`;
    };
    return [{ text: joins(now.fields), general: joins(templates.now(name, now.fields)) }];
  }
  const became = (what: string, a: unknown, b: unknown, isLoss = false): Change[] =>
    a === b ? [] : [{ text: `${what} ${a ?? "none"} -> ${b ?? "none"}`, isLoss }];
  // A VLAN that only gains or loses its tag is neither added nor removed.
  const lost = formatRuns(subtract(old.tagged, vlansAmong([now])));
  const gained = formatRuns(subtract(now.tagged, vlansAmong([old])));
  const wasUntagged = vlansAmong([{ untagged: old.untagged, tagged: [] }]);
  const isTagged = old.untagged !== undefined && subtract(wasUntagged, now.tagged).length === 0;
  return [
    ...became("bridge", old.bridge, now.bridge, true),
    ...became("mode", old.mode, now.mode),
    ...became("untagged VLAN", old.untagged, now.untagged, !!old.untagged && !isTagged),
    ...became("dropped native VLAN", droppedNativeOf(old), droppedNativeOf(now)),
    ...(isTagged ? [{ text: `VLAN ${old.untagged} now tagged` }] : []),
    ...became("voice VLAN", old.voice, now.voice),
    ...(lost ? [{ text: `-VLAN ${lost}`, isLoss: true }] : []),
    ...(gained ? [{ text: `+VLAN ${gained}` }] : []),
    ...settingChanges(name, old.fields, now.fields, templates, "member "),
  ];
}
