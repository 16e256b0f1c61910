import { groupBy } from "../../../core/collections.ts";
import type { Problem } from "../../../core/diagnostics/finding.ts";
import { bondOf } from "../../../network/devices/end-settings.ts";
import { fromBothEnds } from "../../../network/devices/model.ts";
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
  const cables = fromBothEnds(network?.links ?? []).flatMap(({ a: end, b: far }) => {
    const [bond, farBond] = [bondOf(end.ports, end.port), bondOf(far.ports, far.port)];
    const isSound = bond && farBond && isWhole(end.ports) && isWhole(far.ports);
    return isSound ? { end, bond, far, farBond } : [];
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
