import { compareNatural } from "../../core/order.ts";
import type { Network } from "../../network/devices/model.ts";
import type { Ports } from "../../network/resolve/model.ts";
import { cachedFolders, type Folder } from "../selectors.ts";
import { AS_THEY_ARE, templatesOf, type WithTemplates } from "../templates.ts";

/** One switch before and after. A side is missing if its spec does not have the switch. */
export interface Pair {
  /** Missing for a single switch, whose keys have no device. */
  readonly device: string | undefined;
  readonly old: Ports | undefined;
  readonly now: Ports | undefined;
  readonly folder: Folder;
  readonly templates: Templates;
}

export type Templates = Readonly<Record<"old" | "now", WithTemplates>>;

export const NO_TEMPLATES: Templates = { old: AS_THEY_ARE, now: AS_THEY_ARE };

/** Devices are matched by name, in natural order. Two single switches match whatever their names. */
export function pairsOf(before: Network | undefined, after: Network | undefined): Pair[] {
  const folderFor = cachedFolders();
  const byName = (network: Network | undefined) =>
    new Map(network?.devices.map((own) => [network.isSingle ? undefined : own.name, own]));
  const [olds, news] = [byName(before), byName(after)];
  return [...new Set([...olds.keys(), ...news.keys()])]
    .sort((a = "", b = "") => compareNatural(a, b))
    .map((device) => {
      const [old, now] = [olds.get(device), news.get(device)];
      return {
        device,
        old: old?.ports,
        now: now?.ports,
        folder: folderFor((now ?? old)?.ports),
        templates: {
          old: templatesOf(old?.ports, old?.name, device === undefined),
          now: templatesOf(now?.ports, now?.name, device === undefined),
        },
      };
    });
}
