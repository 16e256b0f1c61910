import type { Code } from "../core/diagnostics/code.ts";
import type { Finding } from "../core/diagnostics/finding.ts";
import type { Report } from "../core/diagnostics/report.ts";
import { placeKey } from "../core/source.ts";
import type { Rule, Subject } from "./rule.ts";

/** Runs `rules` in order. A rule keeps quiet where an earlier stage or rule has found an error. */
export function runRules(
  rules: readonly Rule<Code>[],
  spec: Omit<Subject, "isBlamed">,
  isSilenced: (finding: Finding) => boolean,
  report: Report,
): Subject {
  const blamed = new Set(
    report.findings.flatMap(({ at, isCertain }) => (isCertain ? placeKey(at) : [])),
  );
  const subject: Subject = {
    ...spec,
    isBlamed: (at) => blamed.size > 0 && blamed.has(placeKey(at)),
  };

  for (const { code, severity, isGuess, check } of rules) {
    for (const problem of [...(check?.(subject) ?? [])]) {
      const finding = { ...problem, code };
      if (severity === "warning") {
        if (!subject.isBlamed(finding.at)) report.warn(finding);
      } else if (!isGuess || !isSilenced(finding)) {
        report.add(finding);
        blamed.add(placeKey(finding.at));
      }
    }
  }
  return subject;
}
