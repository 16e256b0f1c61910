import { VERSION } from "#generated/version";
import { Fault } from "../core/diagnostics/fault.ts";
import { EXIT } from "./command.ts";
import { answerQuery } from "./data-source.ts";
import type { Host } from "./host.ts";
import { notice } from "./notice.ts";

/** The whole program. Gives its exit code. */
export async function run(host: Host): Promise<number> {
  try {
    if (host.args.length === 0 && !host.stdin.isTerminal()) return await answerQuery(host);
    return await (await import("./dispatch.ts")).dispatch(host);
  } catch (error) {
    host.stderr.write(explain(error, host));
    return EXIT.failed;
  }
}

function explain(error: unknown, { runtime }: Host): string {
  if (error instanceof Fault) return notice(error.message, error.hint);
  if (error instanceof RangeError && error.message === "Invalid string length") {
    return notice(
      "error[limit-value-size]: the output would be longer than the longest text that Node can hold",
      "Ask for fewer tables or devices at once, or put less in each row.",
    );
  }
  const { stack = "" } = error instanceof Error ? error : {};
  const frames = (stack.match(/^ +at .*/gm) ?? []).map((frame) => frame.trim());
  return notice(
    `internal error: ${String(error)}`,
    "This is a bug in tf-unfold. Please report it with all of this text, the command or query, and the smallest spec that causes it. Remove any secrets from the spec first.",
    [...frames, `version: tf-unfold ${VERSION}, ${runtime}`],
  );
}
