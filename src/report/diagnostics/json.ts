import { formatPath } from "../../core/diagnostics/data-path.ts";
import type { LintResult } from "../../engine/lint-specs.ts";
import { jsonDocument } from "../printable.ts";
import { regionOf } from "./region.ts";

export function formatJson({ diagnostics, paths, layers }: LintResult): string {
  return jsonDocument({
    diagnostics: diagnostics.map(({ severity, code, message, hint, at, path, related = [] }) => ({
      severity,
      code,
      message,
      ...regionOf(at),
      path: path ? formatPath(path) : null,
      hint,
      related: related.map((other) => ({ message: other.message, ...regionOf(other.at) })),
    })),
    specs: paths.length,
    layers,
  });
}
