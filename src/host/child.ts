// The same command again, in a process whose abort this one can report.

import { createRequire } from "node:module";
import { EXIT } from "../cli/command.ts";
import type { Host } from "../cli/host.ts";
import { notice } from "../cli/notice.ts";
import { Fault } from "../core/diagnostics/fault.ts";
import { writeAll } from "./descriptors.ts";
import { toStderr, toStdout } from "./process.ts";

const MARKER = "TF_UNFOLD_CHILD";

/** What this process has read and printed so far. */
export interface Attempt {
  stdin?: Uint8Array;
  stderr: string;
}

export function isChild(): boolean {
  return process.env[MARKER] !== undefined;
}

/** Gives the exit code, or undefined if no process can be started. */
export function runInChild(host: Host, attempt: Attempt, megabytes: number): number | undefined {
  // Loaded late, since most runs never need it.
  const { spawnSync }: typeof import("node:child_process") = createRequire(host.script)(
    "node:child_process",
  );
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [...process.execArgv, host.script, ...host.args],
    {
      input: attempt.stdin,
      stdio: [attempt.stdin ? "pipe" : "inherit", "pipe", "pipe"],
      env: { ...process.env, [MARKER]: "1" },
      maxBuffer: Infinity,
    },
  );
  if (status === null && signal === null) return undefined;

  const fail = (message: string, hint: string): number => {
    host.stderr.write(notice(message, hint));
    return EXIT.failed;
  };
  const hasEnded = Object.values(EXIT).some((code) => code === status);
  if (!hasEnded && stderr.includes("out of memory")) {
    return fail(
      `error[limit-memory]: this needs more memory than Node's heap of ${megabytes} MB`,
      `Set NODE_OPTIONS=--max-old-space-size=${4 * megabytes} in the environment of tf-unfold or Terraform, or use less data at once.`,
    );
  }

  const printed = Buffer.from(attempt.stderr);
  const repeated = printed.equals(stderr.subarray(0, printed.length)) ? printed.length : 0;
  toStderr(() => writeAll(2, stderr.subarray(repeated)));
  if (status === null || !hasEnded) {
    return fail(
      `Node was stopped by ${signal ?? `the exit code ${status}`}`,
      "If the machine ran out of memory, use a larger one, or less data at once.",
    );
  }
  try {
    toStdout(() => writeAll(1, stdout));
    return status;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return fail(error.message, error.hint);
  }
}
