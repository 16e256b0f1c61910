import type { Diagnostic } from "../../core/diagnostics/finding.ts";
import { wholeFile } from "../../core/source.ts";
import type { Outcome } from "../../engine/request.ts";
import { formatOf } from "../../formats/document.ts";
import { isConfig } from "../../platforms/import/read-config.ts";
import type { ConfigFile } from "./import-configs.ts";

/** The config of a switch fails as a spec, and an excerpt from it could show a password. */
export function unlessConfig(outcome: Outcome, { name, bytes }: ConfigFile): Outcome {
  const first = outcome.diagnostics.find(({ severity }) => severity === "error");
  if (!first || formatOf(name) || !isUnreadable(first) || !isConfig(bytes)) return outcome;
  const diagnostic = {
    code: first.code,
    severity: first.severity,
    at: wholeFile(name),
    message: "this is the config of a switch, not a spec",
    hint: "Make a spec of it with tf-unfold import. Of the other commands, only diff takes a config.",
  };
  return { ...outcome, diagnostics: [diagnostic] };
}

/** It is no YAML, or YAML that is no map. Any other spec has real mistakes, whatever text it holds. */
function isUnreadable({ code, path = [] }: Diagnostic): boolean {
  return code === "yaml-syntax" || (code === "invalid-value" && path.length === 0);
}
