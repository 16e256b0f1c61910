import { getSystemErrorMap } from "node:util";
import { Fault } from "../core/diagnostics/fault.ts";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
  ERR_INVALID_ARG_VALUE: "its path contains a zero byte",
};

/** Does `work`, and turns a refusal by the system into a `Fault` that says "cannot `action`". */
export function orFault<T>(action: string, hint: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code, errno = 0 } = error as NodeJS.ErrnoException;
    if (error instanceof Fault || code === undefined) throw error;
    const reason = REASONS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? code;
    const wayOut = code === "ENOSPC" ? "Free some space, and try again." : hint;
    throw new Fault("unreadable-file", `cannot ${action}: ${reason}`, wayOut);
  }
}
