// The changes that can lock an operator out of a switch.

import { getOrMake, groupBy } from "../../core/collections.ts";
import { bondOf } from "../../network/devices/end-settings.ts";
import { fromBothEnds, type Link, type Network } from "../../network/devices/model.ts";
import { allVlans, modeOf, vlansOf } from "../../network/resolve/mode.ts";
import type { Bridge, Ports, VlanInterface } from "../../network/resolve/model.ts";
import {
  formatRuns,
  includes,
  intersect,
  type Runs,
  runsOf,
  unite,
} from "../../network/vlans/runs.ts";
import { bridgeFields } from "../port.ts";
import { foldVlans } from "../selectors.ts";
import { type Changed, type DeviceSubjects, foldChanges, type Subject } from "./changes.ts";
import type { Pair } from "./pairs.ts";
import type { SwitchChanges } from "./switch-changes.ts";

export interface Warning extends Changed {
  /** What the subject has to do with management, in our own words. */
  readonly reason: string;
}

type Risk = DeviceSubjects & { readonly reason: string };

/** The management VLANs that can cross a bridge. */
type Watched = (bridge: Bridge) => Runs;

/** Only for switches that exist before the change: nobody is logged in to the others. */
export function managementWarnings(
  pairs: readonly Pair[],
  networks: readonly [before: Network | undefined, after: Network | undefined],
  changesOf: (pair: Pair) => SwitchChanges,
): Warning[] {
  const [oldLinks = [], newLinks = []] = networks.map((network) => network?.links);
  const linked = linkedVlans([...oldLinks, ...newLinks]);
  const onlyDevice = networks.map((one) => one?.isSingle && one.devices[0]?.name).find(Boolean);
  const kept = new Set(newLinks.map(keyOf));
  const cut = groupBy(
    fromBothEnds(oldLinks.filter((link) => !kept.has(keyOf(link)))),
    ({ a }) => a.device,
  );

  const risks = pairs.flatMap((pair): Risk[] => {
    const { device, old, now } = pair;
    if (!old) return [];
    const own = [old, now].flatMap(managementOf);
    if (!now) {
      const changes = [{ text: "removed with its switch", isLoss: true }];
      const subjects = own.map(({ name }) => ({ name, changes }));
      return [{ device, subjects, reason: INTERFACE }];
    }
    const name = device ?? (onlyDevice || "");
    const watched: Watched = (bridge) =>
      unite([
        ...(linked.get(name) ?? []),
        ...runsOf(own.flatMap((one) => (one.bridge.name === bridge.name ? one.vlan : []))),
      ]);
    const changes = changesOf(pair);
    const cutLinks = (cut.get(name) ?? []).map(({ a, b }) => ({
      name: a.port,
      changes: [{ text: `link to ${b.device} removed`, isLoss: true }],
    }));
    return [
      { device, subjects: filteringTurnedOn(old, now), reason: "bridge" },
      { device, subjects: interfaceChanges(changes.vlanInterfaces, own), reason: INTERFACE },
      ...(own.length > 0 || linked.get(name)?.length
        ? pathRisks(pair, { ...changes, ports: [...changes.ports, ...cutLinks] }, watched)
        : []),
    ];
  });
  const byReason = groupBy(risks, ({ reason }) => reason);
  return [...byReason].flatMap(([reason, like]) =>
    foldChanges(like).map((line) => ({ ...line, reason })),
  );
}

const INTERFACE = "management interface";

function managementOf(ports: Ports | undefined): VlanInterface[] {
  return ports?.vlanInterfaces.filter(({ isManagement }) => isManagement) ?? [];
}

function keyOf({ a, b }: Link): string {
  return JSON.stringify([a.device, a.port, b.device, b.port]);
}

/** For each linked device, the management VLANs of all that links lead to, which may cross it. */
function linkedVlans(links: readonly Link[]): Map<string, Runs> {
  const ends = fromBothEnds(links).map(({ a, b }) => ({ ...a, far: b.device }));
  const byDevice = groupBy(ends, ({ device }) => device);
  const found = new Map<string, Runs>();
  for (const start of byDevice.keys()) {
    if (found.has(start)) continue;
    const [reached, switches] = [new Set([start]), new Set<Ports>()];
    for (const device of reached) {
      for (const { far, ports } of byDevice.get(device) ?? []) {
        reached.add(far);
        switches.add(ports);
      }
    }
    const vlans = runsOf([...switches].flatMap(managementOf).map(({ vlan }) => vlan));
    for (const device of reached) found.set(device, vlans);
  }
  return found;
}

/** The mark `management` itself changes nothing on the switch. */
function interfaceChanges(subjects: readonly Subject[], own: readonly VlanInterface[]): Subject[] {
  return subjects
    .filter(({ name }) => own.some((one) => one.name === name))
    .map(({ name, changes }) => ({
      name,
      changes: changes.filter(({ text }) => !text.startsWith("management ")),
    }));
}

function filteringTurnedOn(old: Ports, now: Ports): Subject[] {
  const filters = (bridge: Bridge): boolean =>
    (bridgeFields(bridge).get("extra.vlan_filtering") ?? bridge.isVlanAware) === true;
  // A format 1 bridge has no `vlan_aware`, and only its members tell.
  const hasModes = ({ members }: Bridge): boolean =>
    [...members.ports.values()].every(({ settings }) => modeOf(settings));
  const wereOff = new Set(old.bridges.flatMap((bridge) => (filters(bridge) ? [] : bridge.name)));
  return now.bridges
    .filter((bridge) => wereOff.has(bridge.name) && filters(bridge) && hasModes(bridge))
    .map(({ name }) => ({ name, changes: [{ text: "VLAN filtering is turned on" }] }));
}

/** The VLANs, bridges and ports that management traffic uses, before the change or after it. */
function pathRisks(
  { device, old, now, folder }: Pair,
  changes: SwitchChanges,
  watched: Watched,
): Risk[] {
  const sides = [old, now].flatMap((ports) => ports ?? []);
  const known = new Map<Bridge, Runs>();
  const across = (bridge: Bridge): Runs => getOrMake(known, bridge, () => watched(bridge));
  const bridges = sides.flatMap((ports) => ports.bridges);
  const all = unite(bridges.flatMap(across));

  const ofBridge = (name: string): Runs =>
    unite(bridges.flatMap((bridge) => (bridge.name === name ? across(bridge) : [])));
  const carriedIn = (ports: Ports, bridge: Bridge, name: string): Runs => {
    if (name === bridge.name) {
      const routed = managementOf(ports).filter((one) => one.bridge === bridge);
      return runsOf(routed.map(({ vlan }) => vlan));
    }
    const group = bridge.members.ports.get(bondOf(ports, name)?.name ?? name);
    if (!group) return [];
    const own = across(bridge);
    return bridge.isVlanAware ? intersect(own, allVlans(vlansOf(group.settings))) : own;
  };
  const ofPort = (name: string): Runs =>
    unite(sides.flatMap((ports) => ports.bridges.flatMap((one) => carriedIn(ports, one, name))));
  const carriers = (subjects: readonly Subject[], vlansOn: (name: string) => Runs) =>
    [...groupBy(subjects, ({ name }) => formatRuns(vlansOn(name)))].flatMap(([vlans, like]) =>
      vlans ? { device, subjects: like, reason: `carries management VLAN ${vlans}` } : [],
    );

  const vlans = changes.vlans.filter(({ name }) => includes(all, Number(name)));
  return [
    { device, subjects: vlans, folder: foldVlans, reason: "management VLAN" },
    ...carriers(changes.bridges, ofBridge),
    ...carriers(changes.ports, ofPort).map((risk) => ({ ...risk, folder })),
  ];
}
