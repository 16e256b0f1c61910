import { severityOf } from "../diagnostics/codes.ts";
import type { Finding, Report } from "../diagnostics/report.ts";
import { placeKey } from "../model/source.ts";
import type { Rule, Subject } from "./rule.ts";
import { ambiguousScalar } from "./rules/ambiguous-scalar.ts";
import { collidingKeys } from "./rules/colliding-keys.ts";
import { hiddenByAbsent } from "./rules/hidden-by-absent.ts";
import { misplacedEntry } from "./rules/misplaced-entry.ts";
import { misplacedExtends } from "./rules/misplaced-extends.ts";
import { misplacedField } from "./rules/misplaced-field.ts";
import { missingMode } from "./rules/missing-mode.ts";
import { missingVlan } from "./rules/missing-vlan.ts";
import { misspeltField } from "./rules/misspelt-field.ts";
import { misspeltSection } from "./rules/misspelt-section.ts";
import { modeMismatch } from "./rules/mode-mismatch.ts";
import { mtuBelowBridge } from "./rules/mtu-below-bridge.ts";
import { noTables } from "./rules/no-tables.ts";
import { overlapConflict } from "./rules/overlap-conflict.ts";
import { portInTwoBridges } from "./rules/port-in-two-bridges.ts";
import { portSpelling } from "./rules/port-spelling.ts";
import { repeatedPort } from "./rules/repeated-port.ts";
import { reservedName } from "./rules/reserved-name.ts";
import { undeclaredMember } from "./rules/undeclared-member.ts";
import { unexpandedRange } from "./rules/unexpanded-range.ts";
import { unknownBlockField } from "./rules/unknown-block-field.ts";
import { uselessAbsent } from "./rules/useless-absent.ts";
import { uselessIgnore } from "./rules/useless-ignore.ts";
import { vlansOutsideBridge } from "./rules/vlans-outside-bridge.ts";

/** Causes come before their effects, since a rule holds back where an earlier one found an error. */
const RULES: readonly Rule[] = [
  reservedName,
  misplacedField,
  misspeltSection,
  misplacedEntry,
  misplacedExtends,
  unknownBlockField,
  overlapConflict,
  portInTwoBridges,
  collidingKeys,
  missingVlan,
  missingMode,
  modeMismatch,
  misspeltField,
  undeclaredMember,
  portSpelling,
  mtuBelowBridge,
  repeatedPort,
  unexpandedRange,
  uselessAbsent,
  hiddenByAbsent,
  vlansOutsideBridge,
  ambiguousScalar,
  uselessIgnore,
  noTables,
];

export function runRules(spec: Omit<Subject, "isBlamed">, report: Report): Subject {
  const blamed = new Set<string>();
  const blame = (findings: readonly Finding[]): void => {
    for (const { code, at } of findings) if (severityOf(code) === "error") blamed.add(placeKey(at));
  };
  const subject: Subject = {
    ...spec,
    isBlamed: (at) => blamed.size > 0 && blamed.has(placeKey(at)),
  };

  blame(report.findings);
  for (const rule of RULES) {
    const findings = [...rule(subject)].filter(
      ({ code, at }) => severityOf(code) === "error" || !subject.isBlamed(at),
    );
    for (const finding of findings) report.add(finding);
    blame(findings);
  }
  return subject;
}
