import { VERSION } from "#generated/version";
import { Fault } from "../core/diagnostics/fault.ts";
import { printable } from "../report/printable.ts";
import { EXIT } from "./command.ts";
import { answerQuery } from "./data-source.ts";
import type { Host } from "./host.ts";

/** The whole program. Gives its exit code. */
export async function run(host: Host): Promise<number> {
  try {
    if (host.args.length === 0 && !host.stdin.isTerminal()) return await answerQuery(host);
    return await (await import("./dispatch.ts")).dispatch(host);
  } catch (error) {
    const [first, ...rest] = explain(error, host);
    // Terraform re-wraps each line that does not start with a space.
    const lines = [`tf-unfold: ${first}`, ...rest.map((line) => `  ${line}`)];
    host.stderr.write(`${lines.map(printable).join("\n")}\n`);
    return EXIT.failed;
  }
}

function explain(error: unknown, host: Host): string[] {
  if (error instanceof Fault) return [error.message, `help: ${error.hint}`];
  if (!(error instanceof RangeError && error.message === "Invalid string length"))
    return internalError(error, host);
  return [
    "error[limit-value-size]: the output would be longer than the longest text that Node can hold",
    "help: Ask for fewer tables or devices at once, or put less in each row.",
  ];
}

function internalError(error: unknown, { runtime }: Host): string[] {
  const { stack = "" } = error instanceof Error ? error : {};
  return [
    `internal error: ${String(error)}`,
    ...(stack.match(/^ +at .*/gm) ?? []).map((frame) => `  ${frame.trim()}`),
    `version: tf-unfold ${VERSION}, ${runtime}`,
    "help: This is a bug in tf-unfold. Please report it with all of this text, the command or query,",
    "  and the smallest spec that causes it. Remove any secrets from the spec first.",
  ];
}
