import type { Platform } from "../platform.ts";
import { check } from "./check.ts";
import { RESOURCE_TYPES } from "./resources.ts";

/** Cisco IOS-XE, through the provider CiscoDevNet/iosxe. */
export const IOSXE: Platform = {
  name: "iosxe",
  provider: {
    source: "CiscoDevNet/iosxe",
    version: "~> 1.0",
    environment: ["IOSXE_HOST", "IOSXE_USERNAME", "IOSXE_PASSWORD"],
  },
  check,
  resourceTypes: RESOURCE_TYPES,
};
