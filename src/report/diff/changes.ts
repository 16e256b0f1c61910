// What happens to the parts of switches, and the lines that say it once for all that it happens to.
import { getOrMake, groupBy } from "../../core/collections.ts";
import { compareNatural } from "../../core/order.ts";
import type { Folder } from "../selectors.ts";

export interface Change {
  readonly text: string;
  /** The same with templates for their values, which is how it reads for several subjects. */
  readonly general?: string;
  /** Something is taken away: a device, a port, a bridge, a membership or a VLAN. */
  readonly isLoss?: boolean;
}

/** A port, a bridge, a VLAN or a VLAN interface of one switch, and what happens to it. */
export interface Subject {
  readonly name: string;
  readonly changes: readonly Change[];
}

export interface DeviceSubjects {
  /** Missing for a single switch. */
  readonly device: string | undefined;
  readonly subjects: readonly Subject[];
  /** Without it, each subject has a line of its own. */
  readonly folder?: Folder;
}

/** One line of a diff. */
export interface Changed {
  /** In natural order. Missing for a single switch. */
  readonly devices?: readonly string[];
  /** A selector, a VLAN list or a name. */
  readonly subject: string;
  readonly changes: readonly string[];
  readonly isLoss: boolean;
}

interface Shared {
  readonly change: Change;
  readonly names: string[];
  readonly devices: string[];
  readonly folder: Folder | undefined;
}

/**
 * Each change with all the subjects and devices that it happens to, losses first. So a range stays
 * whole when one of its ports has a further change, which gets a line of its own.
 */
export function foldChanges(all: readonly DeviceSubjects[]): Changed[] {
  const found = new Map<string, Shared>();
  for (const alike of groupBy(all, ({ subjects }) => subjects).values()) {
    const [{ subjects, folder, device: first }] = alike;
    for (const [key, { change, names }] of namesByChange(subjects, folder !== undefined)) {
      const id = JSON.stringify([first === undefined, key, names]);
      const { devices } = getOrMake(found, id, () => ({ change, names, devices: [], folder }));
      for (const { device } of alike) if (device !== undefined) devices.push(device);
    }
  }
  for (const { devices } of found.values()) devices.sort(compareNatural);
  const lines = groupBy(found.values(), ({ devices, names }) => JSON.stringify([devices, names]));
  return [...lines.values()]
    .sort(
      ([a], [b]) =>
        compareNatural(a.devices[0] ?? "", b.devices[0] ?? "") ||
        compareNatural(a.names[0] ?? "", b.names[0] ?? ""),
    )
    .flatMap((shared) => {
      const [{ names, devices, folder }] = shared;
      const isOne = names.length === 1 && devices.length <= 1;
      const changes = shared.map(({ change }) => (!isOne && change.general) || change.text);
      const isLoss = shared.some(({ change }) => change.isLoss);
      const where = devices.length > 0 ? { devices } : {};
      return (folder?.(names) ?? names).map((subject) => ({ ...where, subject, changes, isLoss }));
    })
    .sort((a, b) => Number(b.isLoss) - Number(a.isLoss));
}

function namesByChange(
  subjects: readonly Subject[],
  folds: boolean,
): Map<string, Pick<Shared, "change" | "names">> {
  const found = new Map<string, Pick<Shared, "change" | "names">>();
  for (const { name, changes } of subjects) {
    for (const change of changes) {
      const key = (change.general ?? change.text) + (folds ? "" : `\n${name}`);
      getOrMake(found, key, () => ({ change, names: [] })).names.push(name);
    }
  }
  for (const { names } of found.values()) names.sort(compareNatural);
  return found;
}

/** The subjects of either side that change, the old ones first. */
export function subjectsOf<T>(
  olds: ReadonlyMap<string, T>,
  news: ReadonlyMap<string, T>,
  changesOf: (old: T | undefined, now: T | undefined, name: string) => readonly Change[],
): Subject[] {
  return [...new Set([...olds.keys(), ...news.keys()])]
    .map((name) => ({ name, changes: changesOf(olds.get(name), news.get(name), name) }))
    .filter(({ changes }) => changes.length > 0);
}

/** Works once for each two objects, which the ports of a range and like devices share. */
export function oncePerPair<A, R>(): (old: A, now: A, work: () => R) => R {
  const known = new Map<A, Map<A, R>>();
  return (old, now, work) =>
    getOrMake(
      getOrMake(known, old, () => new Map()),
      now,
      work,
    );
}
