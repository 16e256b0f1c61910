import { Report } from "../core/diagnostics/report.ts";
import { distinctSwitches, type Network } from "../network/devices/model.ts";
import { foldProblems, onDevices } from "../network/shared-problems.ts";
import { checkExtra } from "./check-extra.ts";
import { PLATFORMS } from "./registry.ts";
import { switchOf } from "./switch-of.ts";

/**
 * Checks each switch that names a platform, in a network that has no other error. A problem that
 * several devices share is reported once.
 */
export function checkPlatforms(network: Network, report: Report): void {
  const problems = distinctSwitches(network).flatMap(({ ports, names }) => {
    const platform = ports.platform && PLATFORMS.get(ports.platform.name);
    if (!platform) return [];
    const device = switchOf(ports);
    const own = new Report();
    checkExtra(platform, device, own);
    if (!own.failed) platform.check(device, own);
    return own.findings.map((problem) => ({ problem, names }));
  });
  report.addAll(foldProblems(problems, onDevices));
}
