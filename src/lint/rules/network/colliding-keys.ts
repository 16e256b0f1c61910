import type { Problem } from "../../../core/diagnostics/finding.ts";
import { inOrder, type Span } from "../../../core/source.ts";
import { quote } from "../../../core/wording.ts";
import { linkKey } from "../../../network/devices/model.ts";
import { placeOf } from "../../../network/resolve/model.ts";
import { type Check, portCheck, type Rule } from "../../rule.ts";
import { duplicateRow } from "../recipes.ts";

interface Keyed {
  readonly key: string;
  readonly at: Span;
}

/** Bridge `a` with port `b/1`, and bridge `a/b` with port `1`, would both be keyed `a/b/1`. */
const inSwitch = portCheck(({ bridges, bonds }) => {
  const ofBridges = withSlashes(bridges).flatMap(({ name, members }) =>
    [...members.ports].map(([port, group]) => ({ key: `${name}/${port}`, at: placeOf(group) })),
  );
  const ofBonds = withSlashes(bonds).flatMap(({ name, members, group }) =>
    members.map((port) => ({ key: `${name}/${port}`, at: placeOf(group) })),
  );
  return [
    ...firstCollision(ofBridges, "members", "Rename the bridge whose name has a slash."),
    ...firstCollision(ofBonds, "members", "Rename the bond whose name has a slash."),
  ];
});

const inLinks: Check = ({ network, isBlamed }) =>
  firstCollision(
    (network?.links ?? [])
      .filter(({ a, b }) => !isBlamed(a.at) && !isBlamed(b.at))
      .map((link) => ({ key: linkKey(link), at: link.a.at })),
    "links",
    "Rename the device whose name is also a part of a port's name.",
  );

/** All of `owners` if one has a slash in its name, since no keys can collide otherwise. */
function withSlashes<T extends { readonly name: string }>(owners: readonly T[]): readonly T[] {
  return owners.some(({ name }) => name.includes("/")) ? owners : [];
}

function firstCollision(rows: readonly Keyed[], what: string, hint: string): Problem[] {
  const places = new Map<string, Span>();
  for (const { key, at: place } of rows) {
    const other = places.get(key);
    places.set(key, place);
    if (!other) continue;
    const [first, at] = inOrder(other, place, (span) => span);
    const message = `two ${what} would have the key ${quote(key)}`;
    return [{ at, message, hint, related: [{ at: first, message: "the other one" }] }];
  }
  return [];
}

export const collidingKeys: Rule<"duplicate-row"> = {
  ...duplicateRow,
  check: (subject) => [...inSwitch(subject), ...inLinks(subject)],
};
