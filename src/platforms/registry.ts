import { IOSXE } from "./iosxe/iosxe.ts";
import type { Platform } from "./platform.ts";
import { ROUTEROS } from "./routeros/routeros.ts";

const ALL: readonly Platform[] = [IOSXE, ROUTEROS];

/** By the value of `platform`. */
export const PLATFORMS: ReadonlyMap<string, Platform> = new Map(
  ALL.map((platform) => [platform.name, platform]),
);
