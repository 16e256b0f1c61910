// What RouterOS would refuse.
import type { Report } from "../../core/diagnostics/report.ts";
import { given, oneOrMany, scalarIn } from "../../core/node.ts";
import { quote } from "../../core/wording.ts";
import { type Bond, extraOf, type Part, type Switch } from "../switch.ts";
import { ignoredSettings } from "./ignored-settings.ts";
import { mtuOf, nameOnDevice, renamer } from "./resources.ts";

export function check(device: Switch, report: Report): void {
  for (const part of [...device.ethernets, ...device.bonds, ...device.bridges])
    checkName(part, report);
  for (const port of device.ethernets) checkL2mtu(port, report);
  for (const bond of device.bonds) checkPrimary(bond, device, report);
  for (const vlan of device.vlans.values()) checkPortLists(vlan, device, report);
  for (const problem of ignoredSettings(device))
    report.warn({ ...problem, code: "ignored-setting" });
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

function checkPrimary(bond: Bond, device: Switch, report: Report): void {
  const at = given(extraOf(bond), "primary")?.value;
  if (!at) return;
  const [primary, slaves] = [String(scalarIn(at)), bond.members.map(renamer(device))];
  if (primary === "none" || slaves.includes(primary)) return;
  report.add({
    code: "invalid-argument",
    at,
    message: `${quote(primary)} is not a port of ${bond.name} on the device`,
    hint: `primary takes a port's name on the device: ${slaves.join(", ")}.`,
  });
}

/** The lists may name what the spec does not know, but not a port by a name that it has lost. */
function checkPortLists(vlan: Part, { ethernets }: Switch, report: Report): void {
  const lists = ["tagged", "untagged"].flatMap((list) => given(extraOf(vlan), list)?.value ?? []);
  for (const at of lists.flatMap(oneOrMany)) {
    const name = String(scalarIn(at));
    const port = ethernets.find((one) => one.name === name);
    if (!port || ethernets.some((one) => nameOnDevice(one) === name)) continue;
    report.add({
      code: "invalid-argument",
      at,
      message: `${name} has another name on the device`,
      hint: `This list is passed as it is, so write ${quote(nameOnDevice(port))}.`,
    });
  }
}
