import { groupBy } from "../../core/collections.ts";
import type { Span } from "../../core/source.ts";
import type { Ports } from "../resolve/model.ts";

export interface Device {
  /** Missing in a spec without `devices`. */
  readonly name: string | undefined;
  /** Devices with the same layers share one object, unless a template reads `device`. */
  readonly ports: Ports;
}

export interface LinkEnd {
  readonly device: string;
  /** The switch of that device. */
  readonly ports: Ports;
  readonly port: string;
  /** The `ports` that names it. */
  readonly at: Span;
}

/** One cable. `a` is the first end in natural order. */
export interface Link<End = LinkEnd> {
  readonly a: End;
  readonly b: End;
}

export function linkKey({ a, b }: Link): string {
  return `${a.device}/${a.port}/${b.device}/${b.port}`;
}

/** Each link twice, so that either of its ends is once `a`. */
export function fromBothEnds(links: readonly Link[]): Link[] {
  return links.flatMap(({ a, b }) => [
    { a, b },
    { a: b, b: a },
  ]);
}

export interface Network {
  readonly at: Span;
  /**
   * It is one switch, so keys do not start with a device's name: the spec has no `devices`, or one
   * of them was asked for. The far ends of `links` are then not among the `devices`.
   */
  readonly isSingle: boolean;
  /** In natural order. */
  readonly devices: readonly Device[];
  /** In natural order. */
  readonly links: readonly Link[];
}

/** The network as a query for the device `name` sees it. */
export function narrowedTo({ at, devices, links }: Network, name: string): Network {
  return {
    at,
    isSingle: true,
    devices: devices.filter((device) => device.name === name),
    links: links.filter(({ a, b }) => a.device === name || b.device === name),
  };
}

/** Each switch once, with the names of the devices that share it. */
export function distinctSwitches({ devices }: Network): { ports: Ports; names: string[] }[] {
  return [...groupBy(devices, ({ ports }) => ports)].map(([ports, alike]) => ({
    ports,
    names: alike.flatMap(({ name }) => name ?? []),
  }));
}

/** The switch of a network that is just one. */
export function onlySwitch(network: Network | undefined): Ports | undefined {
  return network?.isSingle ? network.devices[0]?.ports : undefined;
}
