import type { Problem } from "../core/diagnostics/finding.ts";
import { listPorts } from "../network/shared-problems.ts";
import type { Switch } from "./switch.ts";

/** A port that only a bridge or a bond names is no ethernet interface, so it gets no defaults. */
export function unreachedDefaults(device: Switch, isPort: (name: string) => boolean): Problem[] {
  const { ethernetDefaults: at, ethernets, bonds, bridges } = device;
  if (!at) return [];
  const listed = new Set([...ethernets, ...bonds].map(({ name }) => name));
  const missed = [
    ...bridges.flatMap(({ members }) => members.map(({ name }) => name)),
    ...bonds.flatMap(({ members }) => members),
  ].filter((name) => !listed.has(name) && isPort(name));
  if (missed.length === 0) return [];
  const message = `these defaults do not reach ${listPorts(missed)}`;
  const hint = "Name each port in physical_ports, or give it an entry under ethernet_interfaces.";
  return [{ at, message, hint }];
}
