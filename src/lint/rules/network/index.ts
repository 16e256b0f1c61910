import type { Code } from "../../../core/diagnostics/code.ts";
import type { Rule } from "../../rule.ts";
import { absentInterface } from "./absent-interface.ts";
import { duplicateAddress, sharedAddress } from "./addresses.ts";
import { blankSection } from "./blank-section.ts";
import { collidingKeys } from "./colliding-keys.ts";
import { duplicateName } from "./duplicate-name.ts";
import { duplicateVlanInterface } from "./duplicate-vlan-interface.ts";
import { hiddenByAbsent } from "./hidden-by-absent.ts";
import { hyphenatedNames } from "./hyphenated-names.ts";
import { invalidBond } from "./invalid-bond.ts";
import { linkMismatch } from "./link-mismatch.ts";
import { memberWithoutMode, modeInPlainBridge, voiceOnDataVlan } from "./member-modes.ts";
import { missingMode } from "./missing-mode.ts";
import { missingVlan } from "./missing-vlan.ts";
import { misspeltDevice } from "./misspelt-device.ts";
import { modeMismatch } from "./mode-mismatch.ts";
import { mtuBelowBridge } from "./mtu-below-bridge.ts";
import { overlapConflict } from "./overlap-conflict.ts";
import { portInTwoBridges } from "./port-in-two-bridges.ts";
import { portSpelling } from "./port-spelling.ts";
import { repeatedPort } from "./repeated-port.ts";
import { splitBond } from "./split-bond.ts";
import { undeclaredMember } from "./undeclared-member.ts";
import { undeclaredVlan } from "./undeclared-vlan.ts";
import { unexpandedRange } from "./unexpanded-range.ts";
import { unknownPort } from "./unknown-port.ts";
import { unreachableManagement } from "./unreachable-management.ts";
import { uselessAbsent } from "./useless-absent.ts";

/** The errors of a switch in both formats. Causes come before their effects. */
export const PORT_ERRORS: readonly Rule<Code>[] = [
  overlapConflict,
  portInTwoBridges,
  collidingKeys,
  missingVlan,
  missingMode,
  modeMismatch,
];

export const PORT_WARNINGS: readonly Rule<Code>[] = [
  portSpelling,
  mtuBelowBridge,
  repeatedPort,
  unexpandedRange,
  uselessAbsent,
  hiddenByAbsent,
];

/** The checks of a network in format 2. */
export const NETWORK_CHECKS: readonly Rule<Code>[] = [
  ...PORT_ERRORS,
  memberWithoutMode,
  modeInPlainBridge,
  voiceOnDataVlan,
  duplicateName,
  unknownPort,
  absentInterface,
  invalidBond,
  undeclaredVlan,
  duplicateVlanInterface,
  duplicateAddress,
  unreachableManagement,
  undeclaredMember,
  ...PORT_WARNINGS,
  hyphenatedNames,
  misspeltDevice,
  blankSection,
  sharedAddress,
  linkMismatch,
  splitBond,
];
