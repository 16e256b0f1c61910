import type { ImportedSwitch } from "./imported-switch.ts";

/** Takes out of the bridge the ports that `isLeftOut` picks among those that no line puts there. */
export function withoutImplied<S extends ImportedSwitch>(
  imported: S,
  isLeftOut: (name: string) => boolean,
): S {
  const bridges = imported.bridges.map((bridge) => ({
    ...bridge,
    members: bridge.members.filter(({ name, isImplied }) => !isImplied || !isLeftOut(name)),
  }));
  return { ...imported, bridges };
}

/** A port that is shut down and has no VLAN lines is unused, not a member of VLAN 1. */
export function withoutUnused<S extends ImportedSwitch>(imported: S): S {
  const shut = new Set(imported.ports.flatMap((p) => (p.settings.enabled === false ? p.name : [])));
  return withoutImplied(imported, (name) => shut.has(name));
}
