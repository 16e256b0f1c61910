import type { Platform } from "./platform.ts";

/** Each is loaded only for a spec that names it. */
export const PLATFORMS = new Map<string, () => Promise<Platform>>([]);
