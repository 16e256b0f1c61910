import type { Rule } from "../rule.ts";
import { absentInterface } from "./network/absent-interface.ts";
import { duplicateAddress, sharedAddress } from "./network/addresses.ts";
import { duplicateName } from "./network/duplicate-name.ts";
import { duplicateVlanInterface } from "./network/duplicate-vlan-interface.ts";
import { invalidBond } from "./network/invalid-bond.ts";
import { linkMismatch } from "./network/link-mismatch.ts";
import { misspeltDevice } from "./network/misspelt-device.ts";
import { undeclaredVlan } from "./network/undeclared-vlan.ts";
import { unknownPort } from "./network/unknown-port.ts";
import { unreachableManagement } from "./network/unreachable-management.ts";

const unknownProfile: Rule<"unknown-profile"> = {
  code: "unknown-profile",
  severity: "error",
  summary: "A profile is not defined",
  why: "The port would lack all the settings that the profile was meant to give it.",
  fix: "Correct the name, or define the profile under `port_profiles`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
port_profiles:
  jumbo: { mtu: 9216 }
ethernet_interfaces:
  ether1-ether4: { profile: jumob }
`,
    },
  },
};

const profileCycle: Rule<"profile-cycle"> = {
  code: "profile-cycle",
  severity: "error",
  summary: "Profiles name each other in a cycle",
  why: "Each would lie beneath the other, so nothing says which wins.",
  fix: "Move what they share to a third profile.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
port_profiles:
  desk: { profile: phone }
  phone: { profile: desk }
`,
    },
  },
};

const unknownDevice: Rule<"unknown-device"> = {
  code: "unknown-device",
  severity: "error",
  summary: "A link or a query names a device that the spec does not have",
  why: "Empty tables for a misspelt device would destroy all of its resources.",
  fix: "Correct the name, or add the device under `devices`.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
devices:
  core,tor[1-4]: { physical_ports: sfp1-sfp8 }
links:
  - { a: { device: tor1, ports: sfp1 }, b: { device: croe, ports: sfp1 } }
`,
    },
  },
};

const invalidLink: Rule<"invalid-link"> = {
  code: "invalid-link",
  severity: "error",
  summary: "The ends of a link cannot be paired, or a port is in two links",
  why: "Each port of one end is cabled to exactly one port of the other.",
  fix: "Give both ends the same number of ports, and name each port in one link only.",
  example: {
    files: {
      "spec.yaml": `
tf-unfold: 2
devices:
  core,tor[1-4]: { physical_ports: sfp1-sfp8 }
links:
  - a: { device: "tor[1-4]", ports: sfp1-sfp2 }
    b: { device: core, ports: sfp1-sfp4 }
`,
    },
  },
};

export const NETWORK_RULES = [
  undeclaredVlan,
  duplicateName,
  unknownProfile,
  profileCycle,
  unknownPort,
  absentInterface,
  invalidBond,
  duplicateVlanInterface,
  unreachableManagement,
  unknownDevice,
  invalidLink,
  misspeltDevice,
  linkMismatch,
  duplicateAddress,
  sharedAddress,
];
