import { Fault } from "../core/diagnostics/fault.ts";
import type { Report } from "../core/diagnostics/report.ts";
import { LIMITS } from "../core/limits.ts";
import type { Entry } from "../core/node.ts";
import type { Span } from "../core/source.ts";
import { quote } from "../core/wording.ts";

/** Adds an entry under its key in NFC, as Terraform stores keys. A repeated key is reported. */
export function addEntry(
  entries: Map<string, Entry>,
  typed: string,
  entry: Entry,
  report: Report,
): void {
  const key = typed.normalize();
  const first = entries.get(key);
  if (!first) {
    entries.set(key, entry);
    return;
  }
  report.add({
    code: "duplicate-key",
    at: entry,
    message: `the key ${quote(key)} is given twice`,
    hint: "Join the two entries, or rename one. Otherwise one of them would be lost.",
    related: [{ at: first, message: "first given here" }],
  });
}

export function tooDeep(at: Span): Fault {
  const message = `the data is nested more than ${LIMITS.depth} levels deep`;
  const hint = "Flatten the data, or look for brackets that are opened and never closed.";
  return new Fault("limit-depth", message, hint, at);
}
