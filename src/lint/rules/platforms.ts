import type { Rule } from "../rule.ts";
import { longVlanList } from "./long-vlan-list.ts";

function onRouterOs(ports: string): Rule["example"] {
  return { files: { "spec.yaml": `\ntf-unfold: 2\nplatform: routeros${ports}` } };
}

const unknownArgument: Rule<"unknown-argument"> = {
  code: "unknown-argument",
  severity: "error",
  summary: "A key of extra is not an argument that the platform's module passes",
  why: "On a switch with a `platform`, each key of `extra` is an argument of the provider's resource. Any other key would never reach the device.",
  fix: "Use one of the arguments in the help line. They are spelt as in the provider, with underscores.",
  example: onRouterOs(`
ethernet_interfaces:
  ether1: { extra: { poe-out: auto-on } }
`),
};

const invalidArgument: Rule<"invalid-argument"> = {
  code: "invalid-argument",
  severity: "error",
  summary: "The provider would refuse the value of an argument",
  why: "The plan would fail later, with a message that names no line of the spec.",
  fix: "Use one of the values in the help line.",
  example: onRouterOs(`
ethernet_interfaces:
  ether1: { extra: { poe_out: auto } }
`),
};

const unsupportedSetting: Rule<"unsupported-setting"> = {
  code: "unsupported-setting",
  severity: "error",
  summary: "The platform cannot do what the spec says",
  why: "The provider or the device would refuse it, perhaps in the middle of an apply.",
  fix: "Follow the help line. The page of each platform lists its rules.",
  example: onRouterOs(`
ethernet_interfaces:
  ether1: { mtu: 9000, extra: { l2mtu: 1592 } }
`),
};

const ignoredSetting: Rule<"ignored-setting"> = {
  code: "ignored-setting",
  severity: "warning",
  summary: "No argument of the platform holds a setting",
  why: "The setting is in the port tables, but the platform's module does not pass it to the device.",
  fix: "Move the setting to where the help line says, or remove it. If it is meant for a recipe or for another platform, silence the warning with `lint.ignore`.",
  example: onRouterOs(`
ethernet_interfaces:
  ether1: { portMode: uplink }
`),
};

export const PLATFORM_RULES = [
  unknownArgument,
  invalidArgument,
  unsupportedSetting,
  ignoredSetting,
  longVlanList,
];
