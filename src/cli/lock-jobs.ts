// Which lock files a command line is about.
import { dirname, join, parse } from "node:path";
import { Fault } from "../core/diagnostics/fault.ts";
import { Report } from "../core/diagnostics/report.ts";
import { toJson } from "../core/json.ts";
import { toValueMap } from "../core/node.ts";
import { quotePath } from "../core/wording.ts";
import { asError } from "../engine/diagnostics.ts";
import { findLocks, LOCK_ENDING } from "../engine/find-specs.ts";
import { type LockRequest, pathFrom } from "../lock/lock.ts";
import { decodeLock, isLock, requestIn } from "../lock/read-lock.ts";
import { readVariables } from "../spec/variables.ts";
import { type Arguments, UsageError } from "./command.ts";
import type { Host, WritableFiles } from "./host.ts";
import { maxRowsOf, printDiagnostics, SPEC_FLAGS, variablesOf } from "./spec-operand.ts";

/** A lock file to write or check. One with no request repeats the one that it records. */
export interface Job {
  readonly path: string;
  readonly request?: LockRequest;
}

const REQUEST_FLAGS = ["table", "out", ...Object.keys(SPEC_FLAGS)];

/** Undefined if the variables are malformed, which has then been printed. */
export async function jobsOf(args: Arguments, host: Host): Promise<Job[] | undefined> {
  const { files } = host;
  const isRefresh = (path: string): boolean =>
    files.kind(path) === "folder" ||
    LOCK_ENDING.test(path) ||
    isLock(readLockText(path, files) ?? "");
  const specs = args.operands.filter((path) => !isRefresh(path));
  const others = args.operands.filter((path) => !specs.includes(path));
  const flag = REQUEST_FLAGS.find((name) => args.has(name));
  if (flag && others[0] !== undefined) {
    throw new UsageError(
      `--${flag} goes with a spec, and ${quotePath(others[0])} is a folder or a lock file`,
      "A lock file is refreshed with the flags that it records. To change them, name its spec.",
    );
  }
  if (args.has("out") && specs.length > 1) throw new UsageError("--out takes the lock of one spec");

  const report = new Report();
  const variables = await readVariables(variablesOf(args), report);
  printDiagnostics(report.findings.map(asError), host);
  if (!variables) return undefined;
  const vars = toJson(toValueMap(variables));

  // Other programs have files named *.lock.json too.
  const found = findLocks(others, args.all("exclude"), files).filter(
    ({ path, isNamed }) => isNamed || isLock(readLockText(path, files) ?? ""),
  );
  return [...specs.map((spec) => jobFor(spec, vars, args, files)), ...found];
}

function jobFor(spec: string, vars: string, args: Arguments, files: WritableFiles): Job {
  const device = args.one("device")?.normalize();
  const { dir, name } = parse(spec);
  const path = args.one("out") ?? join(dir, `${name}${device ? `.${device}` : ""}.lock.json`);
  if ([spec, path].some((one) => one === "-" || files.kind(one) === "other")) {
    throw new UsageError(
      "a lock and its spec must be regular files",
      "Terraform reads them both, to tell whether the lock is stale.",
    );
  }
  // As in the other commands, a spec that cannot be read is wrong usage.
  files.readOwn(spec);
  const names = new Set(args.all("table").map((table) => table.normalize()));
  const tables = names.size > 0 ? [...names].sort() : undefined;
  const file = pathFrom(dirname(path), spec);
  return { path, request: { file, device, vars, tables, maxRows: maxRowsOf(args) } };
}

/** The request that the lock file at `path` records. */
export async function recordedRequest(path: string, files: WritableFiles): Promise<LockRequest> {
  const request = await requestIn(path, decodeLock(files.readOwn(path)));
  const spec = join(dirname(path), request.file);
  if (files.kind(spec) === "file") return request;
  throw new Fault(
    "unreadable-file",
    `${quotePath(path)} is the lock of ${quotePath(spec)}, which does not exist`,
    "Delete the lock file. If the spec has moved, lock it again.",
  );
}

export function readLockText(path: string, files: WritableFiles): string | undefined {
  return files.kind(path) === "file" ? decodeLock(files.readOwn(path)) : undefined;
}
