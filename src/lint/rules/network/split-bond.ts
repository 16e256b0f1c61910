import { groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { bondOf } from "../../../network/devices/end-settings.ts";
import { placeOf } from "../../../network/resolve/model.ts";
import {
  foldProblems,
  listPorts,
  onDevices,
  type Shared,
} from "../../../network/shared-problems.ts";
import { isWhole } from "../../follow-on-errors.ts";
import type { Check, Rule } from "../../rule.ts";
import { linkMismatch } from "./link-mismatch.ts";

/** A bond may end on two devices, as in MLAG, but on each of them it must end in one bond. */
const check: Check = ({ network }) => {
  const cables = (network?.links ?? []).flatMap(({ a, b }) => {
    const [first, second] = [a, b].map((end) => bondOf(end.ports, end.port));
    if (!first || !second || !isWhole(a.ports) || !isWhole(b.ports)) return [];
    return [
      { end: a, bond: first, far: b, farBond: second },
      { end: b, bond: second, far: a, farBond: first },
    ];
  });
  const bundles = groupBy(cables, ({ end, bond, far }) =>
    JSON.stringify([end.device, far.device, bond.name]),
  );
  const problems = [...bundles.values()].flatMap((bundle): Shared<Problem> | [] => {
    const [{ end, bond, far }] = bundle;
    const farBonds = new Set(bundle.map(({ farBond }) => farBond.name));
    if (farBonds.size === 1) return [];
    const problem = {
      at: end.at,
      message: `the links of ${bond.name} end in different bonds of ${far.device}: ${listPorts(farBonds)}`,
      hint: "Only a part of the bond would come up. Correct the order of the ports, or the members of the bonds.",
      related: [{ at: placeOf(bond.group), message: "the bond" }],
    };
    return { problem, names: [end.device] };
  });
  return foldProblems(problems, onDevices);
};

export const splitBond: Rule<"link-mismatch"> = { ...linkMismatch, check };
