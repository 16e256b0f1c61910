import { getOrMake, groupBy } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { formatRuns, subtract } from "../../network/vlans/runs.ts";
import { type Fields, formatFields } from "../fields.ts";
import { bridgeFields, type Member, type Port, portsOf, vlanPhrases, vlansAmong } from "../port.ts";
import type { Folder } from "../selectors.ts";
import { fieldChanges } from "./field-changes.ts";

/** What happens to some ports, or to one bridge. */
export interface Changed {
  /** A selector, or the bridge's name. */
  readonly subject: string;
  readonly changes: readonly string[];
  /** Something is taken away: a port, a bridge, a membership or a VLAN. */
  readonly isLoss: boolean;
}

interface Change {
  readonly text: string;
  readonly isLoss?: boolean;
}

/**
 * Each change with all the ports that it happens to, losses first. So a range stays whole when one
 * of its ports has a further change, which gets a line of its own.
 */
export function portChanges(
  before: Ports | undefined,
  after: Ports | undefined,
  folder: Folder,
): Changed[] {
  const byName = (ports: Ports | undefined): Map<string, Port> =>
    new Map(portsOf(ports).map((port) => [`${port.isCpu} ${port.name}`, port]));
  const [olds, news] = [byName(before), byName(after)];
  const found = new Map<string, Change & { names: string[] }>();
  for (const [id, { name, isCpu }] of new Map([...olds, ...news])) {
    const [old, now] = [olds.get(id), news.get(id)];
    const changes = [
      ...entityChanges("interface", old?.fields, now?.fields),
      ...memberChanges(old?.member, now?.member, isCpu),
    ];
    for (const change of changes)
      getOrMake(found, JSON.stringify(change), () => ({ ...change, names: [] })).names.push(name);
  }

  for (const { names } of found.values()) names.sort(compareNatural);
  const lines = [...groupBy(found.values(), ({ names }) => JSON.stringify(names)).values()]
    .sort(([a], [b]) => compareNatural(a.names[0] ?? "", b.names[0] ?? ""))
    .flatMap((changes) => folder(changes[0].names).map((subject) => line(subject, changes)));
  return lossesFirst(lines);
}

export function bridgeChanges(before: Ports | undefined, after: Ports | undefined): Changed[] {
  const byName = (ports: Ports | undefined): Map<string, Fields> =>
    new Map(ports?.bridges.map((bridge) => [bridge.name, bridgeFields(bridge)]));
  const [olds, news] = [byName(before), byName(after)];
  const lines = [...new Set([...olds.keys(), ...news.keys()])]
    .sort(compareNatural)
    .map((name) => line(name, entityChanges("bridge", olds.get(name), news.get(name))));
  return lossesFirst(lines.filter(({ changes }) => changes.length > 0));
}

function line(subject: string, changes: readonly Change[]): Changed {
  const isLoss = changes.some((change) => change.isLoss);
  return { subject, changes: changes.map(({ text }) => text), isLoss };
}

function lossesFirst(lines: Changed[]): Changed[] {
  return lines.sort((a, b) => Number(b.isLoss) - Number(a.isLoss));
}

function entityChanges(noun: string, old: Fields | undefined, now: Fields | undefined): Change[] {
  if (old && now) return fieldChanges(old, now).map((text) => ({ text }));
  if (now) return [{ text: `new ${noun}${inBrackets(formatFields(now))}` }];
  return old ? [{ text: `${noun} removed`, isLoss: true }] : [];
}

function memberChanges(old: Member | undefined, now: Member | undefined, isCpu: boolean): Change[] {
  const who = isCpu ? "CPU port " : "";
  if (!now) return old ? [{ text: `${who}leaves ${old.bridge}`, isLoss: true }] : [];
  if (!old) {
    const { bridge, mode, fields } = now;
    const facts = [mode, ...vlanPhrases(now, String), formatFields(fields)];
    return [{ text: `${who}joins ${bridge}${inBrackets(facts.filter(Boolean).join(", "))}` }];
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
    ...(isTagged ? [{ text: `VLAN ${old.untagged} now tagged` }] : []),
    ...(lost ? [{ text: `-VLAN ${lost}`, isLoss: true }] : []),
    ...(gained ? [{ text: `+VLAN ${gained}` }] : []),
    ...fieldChanges(old.fields, now.fields).map((text) => ({ text: `member ${text}` })),
  ];
}

function inBrackets(text: string): string {
  return text && ` (${text})`;
}
