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
    const reason = printable((error as Partial<Error> | undefined)?.message ?? String(error));
    host.stderr.write(
      `tf-unfold: internal error: ${reason}\n  help: Please report this, with the spec that causes it.\n`,
    );
    return EXIT.failed;
  }
}
