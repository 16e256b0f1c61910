import { groupBy } from "../../../core/collections.ts";
import type { ImportedVlan } from "../../import/imported-switch.ts";
import { isVlanName } from "../../import/vlan-spelling.ts";
import type { BridgeVlan } from "./vlan-table.ts";

/** A comment that can serve as a VLAN's name. The module writes the name back as the comment. */
const NAME = /^[a-z][\w-]*$/i;

/** As a name, it would say no more than the id. */
const JUST_ID = /^vlan[-_]?\d+$/i;

export const NOTE_ON_PVIDS = `Where a VLAN has "untagged: []", the device does not list its untagged ports: their pvid alone
puts them in it. Remove that setting to have them listed, which changes no forwarding.`;

/** The spec's `vlans`, from those of each bridge. It has none unless one has a setting. */
export function declaredVlans(ofBridges: readonly BridgeVlan[]): ImportedVlan[] {
  const byId = groupBy(ofBridges, ({ id }) => id);
  const merged = [...byId.values()].map((same) => ({
    ...same[0],
    comment: same.find(({ comment }) => comment)?.comment,
    isLeftToPvids:
      same.some(({ listsUntagged }) => listsUntagged === false) &&
      !same.some(({ listsUntagged }) => listsUntagged),
  }));
  if (!merged.some(({ comment, isLeftToPvids }) => comment || isLeftToPvids)) return [];

  const byComment = groupBy(merged, ({ comment }) => comment?.toLowerCase());
  return merged
    .sort((a, b) => a.id - b.id)
    .map(({ id, at, comment, isLeftToPvids }) => {
      const isName =
        NAME.test(comment ?? "") &&
        isVlanName(comment ?? "") &&
        !JUST_ID.test(comment ?? "") &&
        byComment.get(comment?.toLowerCase())?.length === 1;
      const settings = {
        name: isName ? comment : undefined,
        description: isName ? undefined : comment,
        extra: isLeftToPvids ? { untagged: [] } : undefined,
      };
      return { name: String(id), at, settings };
    });
}
