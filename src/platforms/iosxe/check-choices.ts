// Arguments that are one line on the device, so that only one of them can be set.
import type { Problem } from "../../core/diagnostics/finding.ts";
import { given } from "../../core/node.ts";
import { argumentsOf } from "../resource-arguments.ts";
import { extraOf, type Switch } from "../switch.ts";
import { RESOURCE_TYPES } from "./resources.ts";

const CHOICES: readonly RegExp[] = [
  /^mode_/,
  /^speed_\d/,
  /^bpduguard_/,
  /^trunk_allowed_vlans(?:|_all|_none)$/,
  /^ipv4_address(?:|_dhcp)$/,
];

/** Rows are made only where an `extra` has one of these, since nothing else can set two. */
export function* checkChoices(device: Switch): Generator<Problem> {
  const isChoice = (name: string): boolean => CHOICES.some((choice) => choice.test(name));
  for (const type of Object.values(RESOURCE_TYPES)) {
    if (![...type.partsOf(device)].some((part) => [...extraOf(part).keys()].some(isChoice)))
      continue;
    for (const resource of type.resourcesOf(device)) {
      const extra = resource.part && extraOf(resource.part);
      if (!extra?.size) continue;
      const set = [...argumentsOf(resource, type)].flatMap(([name, value]) => (value ? name : []));
      for (const choice of CHOICES) {
        const rivals = set.filter((name) => choice.test(name));
        const at = rivals.map((name) => given(extra, name)).findLast(Boolean);
        if (!at || rivals.length < 2) continue;
        const message = `on IOS-XE, ${rivals.join(" and ")} exclude each other`;
        yield {
          at,
          message,
          hint: "Remove this one from extra, or the setting that gives the other.",
        };
      }
    }
  }
}
