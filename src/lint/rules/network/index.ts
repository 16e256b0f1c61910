import type { Code } from "../../../core/diagnostics/code.ts";
import type { Rule } from "../../rule.ts";
import { collidingKeys } from "./colliding-keys.ts";
import { hiddenByAbsent } from "./hidden-by-absent.ts";
import { missingMode } from "./missing-mode.ts";
import { missingVlan } from "./missing-vlan.ts";
import { modeMismatch } from "./mode-mismatch.ts";
import { mtuBelowBridge } from "./mtu-below-bridge.ts";
import { overlapConflict } from "./overlap-conflict.ts";
import { portInTwoBridges } from "./port-in-two-bridges.ts";
import { portSpelling } from "./port-spelling.ts";
import { repeatedPort } from "./repeated-port.ts";
import { undeclaredMember } from "./undeclared-member.ts";
import { unexpandedRange } from "./unexpanded-range.ts";
import { unknownBlockField } from "./unknown-block-field.ts";
import { uselessAbsent } from "./useless-absent.ts";

/** The checks of a switch in both formats. Causes come before their effects. */
export const PORT_CHECKS: readonly Rule<Code>[] = [
  unknownBlockField,
  overlapConflict,
  portInTwoBridges,
  collidingKeys,
  missingVlan,
  missingMode,
  modeMismatch,
  undeclaredMember,
  portSpelling,
  mtuBelowBridge,
  repeatedPort,
  unexpandedRange,
  uselessAbsent,
  hiddenByAbsent,
];
