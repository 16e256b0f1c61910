// Diagnostics that point into a config. A config holds passwords, so no excerpt shows a whole line.
import type { Code } from "../../core/diagnostics/code.ts";
import type { Diagnostic, Finding, Problem } from "../../core/diagnostics/finding.ts";
import { positionAt, type Span, wholeFile } from "../../core/source.ts";
import { namesIn } from "../../network/selectors/fold.ts";
import { expandSelector } from "../../network/selectors/selector.ts";
import { configSource } from "../../platforms/import/clean-config.ts";
import type { ImportedSwitch } from "../../platforms/import/imported-switch.ts";
import { quoted, unheldGroups } from "../../platforms/import/unheld.ts";

export function unheldWarnings(imported: ImportedSwitch): Diagnostic[] {
  return unheldGroups(imported).map(({ at, owners, reason }) => {
    const message = `the spec does not hold this line${owners && ` of ${owners}`}${reason ? `: ${reason}` : ""}`;
    const hint = "It stays on the device, and Terraform does not manage it.";
    return aboutConfig({ code: "not-imported", at, message, hint }, "warning");
  });
}

export function errors(code: Code, problems: readonly Problem[]): Diagnostic[] {
  return problems.map((problem) => aboutConfig({ ...problem, code }, "error"));
}

/** Every diagnostic about a config passes through here, so that its excerpt shows no secret. */
export function aboutConfig(finding: Finding, severity: Diagnostic["severity"]): Diagnostic {
  const related = finding.related?.map((other) => ({ ...other, at: onlyInside(other.at) }));
  return { ...finding, severity, at: onlyInside(finding.at), related };
}

/** The same place in a text that holds nothing else. */
function onlyInside(at: Span): Span {
  const { line, column } = positionAt(at.source, at.start);
  const before = "\n".repeat(line - 1) + " ".repeat(column - 1);
  const source = configSource(at.source.name, before + quoted(at));
  return { source, start: before.length, end: source.text.length };
}

/** An error in the written spec is shown at the port that it is about, since nobody sees that spec. */
export function inConfig(
  { message, hint, path = [] }: Diagnostic,
  imported: ImportedSwitch,
): Problem {
  const { ports, bonds, bridges, vlanInterfaces, vlans, source } = imported;
  const items = [
    ...ports,
    ...bonds,
    ...vlanInterfaces,
    ...vlans,
    ...bridges.flatMap((b) => b.members),
    ...bridges,
  ];
  const names = new Set(path.flatMap((key) => [key, ...namesIn(String(key), expandSelector)]));
  const at = items.find(({ name }) => names.has(name))?.at ?? wholeFile(source.name);
  return { at, message: `the spec would be invalid: ${message}`, hint };
}
