// The text of a lock file. It is JSON, and modules/query/lock.tf also relies on its layout: the
// first three lines, and the indentation of `tables` and of each table's name.
import { compareText, sortedEntries } from "../core/order.ts";
import { inChunks } from "../report/chunks.ts";
import { writeExpanded } from "../report/expanded.ts";
import { escaped, printableJson } from "../report/printable.ts";
import { sha256 } from "./hashes.ts";
import type { Lock, LockRequest, Pattern } from "./lock.ts";

export const LOCK_MARKER = "tf-unfold-lock";
export const LOCK_FORMAT = 1;

const json = (value: unknown): string => JSON.stringify(value ?? null);

export function lockText({ request, sources, missing, patterns, warnings, tables }: Lock): string {
  const hashes = sortedEntries(sources).map(
    ([path, all]) => `${json(path)}: ${json(all.toSorted())}`,
  );
  const head = `  "request": ${requestJson(request)},
  "sources": ${block("{}", hashes, "  ")},
  "missing": ${block("[]", missing.toSorted(compareText).map(json), "  ")},
  "patterns": ${block("[]", patterns.map(patternJson), "  ")},
  "warnings": ${block("[]", warnings.map(json), "  ")},
  "tables": `;
  const chunks = inChunks((write) => {
    write(safeForTerraform(printableJson(head)));
    writeExpanded(tables, (piece) => write(safeForTerraform(piece)), "  ");
    write("}\n");
  });
  return withDigest(Buffer.concat(chunks).toString());
}

/** The digest is of all that follows it, so it tells of an edit, and of a merge. */
export function withDigest(body: string): string {
  return `{\n  "${LOCK_MARKER}": ${LOCK_FORMAT},\n  "digest": "${sha256(body)}",\n${body}`;
}

/** On one line, so that it can be read from a file that has merge conflicts. */
function requestJson({ file, device, vars, tables, maxRows }: LockRequest): string {
  return `{"file":${json(file)},"device":${json(device)},"vars":${vars},"tables":${json(tables)},"max_rows":${json(maxRows)}}`;
}

function patternJson({ matches, ...call }: Pattern): string {
  return `${json(call).slice(0, -1)},"matches":${block("[]", matches.map(json), "    ")}}`;
}

function block(brackets: "{}" | "[]", lines: readonly string[], indent: string): string {
  const inside = lines.map((line) => `\n${indent}  ${line}`).join(",");
  return `${brackets[0]}${inside}${inside && `\n${indent}`}${brackets[1]}`;
}

/** Escapes what Terraform's `file` could change, as it gives NFC, and what `yamldecode` refuses. */
function safeForTerraform(text: string): string {
  return text.replace(/[\u0300-\uffff]/g, (unit) =>
    /[\p{M}\p{Cs}\u1100-\u11ff\ufeff\ufffe\uffff]/u.test(unit) || unit.normalize() !== unit
      ? escaped(unit)
      : unit,
  );
}
