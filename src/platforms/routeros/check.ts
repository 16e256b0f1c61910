// What RouterOS would refuse, and the settings that it has no place for.
import type { Report } from "../../core/diagnostics/report.ts";
import { quote } from "../../core/diagnostics/suggest.ts";
import { given, scalarIn } from "../../core/node.ts";
import { extraOf, type Part, type Switch, textOf } from "../switch.ts";
import { mtuOf, nameOnDevice } from "./resources.ts";

export function check(device: Switch, report: Report): void {
  for (const part of [...device.ethernets, ...device.bonds, ...device.bridges])
    checkName(part, report);
  for (const port of device.ethernets) checkL2mtu(port, report);
  warnOfIgnored(device, report);
}

function checkName(part: Part, report: Report): void {
  const name = nameOnDevice(part);
  if (!name.includes(",")) return;
  report.add({
    code: "unsupported-setting",
    at: given(part.settings, "name")?.value ?? part.at,
    message: `the name ${quote(name)} contains a comma`,
    hint: "The provider would read it as two names in a list of ports. Choose another name.",
  });
}

function checkL2mtu(port: Part, report: Report): void {
  const extra = extraOf(port);
  const l2mtu = given(extra, "l2mtu")?.value;
  const mtu = Number(scalarIn(extra.get("mtu")?.value) ?? mtuOf(port));
  if (!l2mtu || !(Number(scalarIn(l2mtu)) < mtu)) return;
  const set = given(port.settings, "mtu");
  report.add({
    code: "unsupported-setting",
    at: l2mtu,
    message: `l2mtu is below the port's MTU of ${mtu}`,
    hint: `RouterOS refuses an MTU above the l2mtu. Raise l2mtu to ${mtu} or more.`,
    related: set && [{ at: set.value, message: "the MTU is set here" }],
  });
}

function warnOfIgnored(device: Switch, report: Report): void {
  const ignored = (part: Part, field: string, what: string, hint: string): void => {
    const at = given(part.settings, field);
    const message = `on RouterOS, ${what} has no effect`;
    if (at) report.warn({ code: "ignored-setting", at, message, hint });
  };
  const members = device.bridges.flatMap((bridge) => bridge.members);

  for (const part of [...device.ethernets, ...device.bonds, ...members]) {
    if (textOf(part, "portMode") === "edge") continue;
    const hint = "For another kind of bridge port, set edge or point_to_point in a member's extra.";
    ignored(part, "portMode", "a portMode other than edge", hint);
  }
  for (const part of [...device.bridges, ...device.vlanInterfaces])
    ignored(part, "portMode", "portMode here", "Set it on the members of the bridge.");
  for (const member of members)
    ignored(member, "mtu", "a member's mtu", "Set it on the port or the bond itself.");
  for (const { cpuPort } of device.bridges) {
    for (const field of ["description", "enabled", "mtu", "portMode", "extra"]) {
      const hint = "The CPU port is the bridge itself, so its settings go on the bridge.";
      if (cpuPort) ignored(cpuPort, field, `the CPU port's ${field}`, hint);
    }
  }
}
