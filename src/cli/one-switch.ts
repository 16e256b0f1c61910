import type { Device, Network } from "../network/devices/model.ts";
import { listDevices } from "../network/shared-problems.ts";
import { UsageError } from "./command.ts";

/** The switch of a spec, for a command that cannot take a whole network. */
export function oneSwitch(network: Network | undefined, reason: string): Device | undefined {
  if (!network || network.devices.length <= 1) return network?.devices[0];
  const names = listDevices(network.devices.flatMap(({ name }) => name ?? []));
  throw new UsageError(`${reason}, but the spec has several`, `Add --device with one of ${names}.`);
}
