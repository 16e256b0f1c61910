import { Fault } from "../../core/diagnostics/fault.ts";
import { counted, quotePath } from "../../core/wording.ts";
import { failsRun } from "../../engine/diagnostics.ts";
import { LOCK_ENDING } from "../../engine/find-specs.ts";
import { makeLock } from "../../lock/make-lock.ts";
import { staleness } from "../../lock/staleness.ts";
import { lockText } from "../../lock/write-lock.ts";
import { formatText } from "../../report/diagnostics/text.ts";
import { printable } from "../../report/printable.ts";
import { type Arguments, type Command, EXIT } from "../command.ts";
import type { Host } from "../host.ts";
import { type Job, jobsOf, readLockText, recordedRequest } from "../lock-jobs.ts";
import { notice } from "../notice.ts";
import { SPEC_FLAGS, STRICT_FLAG } from "../spec-operand.ts";

/** What is to become of one lock file. */
interface Verdict {
  readonly path: string;
  /** For stderr. */
  readonly messages: readonly string[];
  readonly fails?: boolean;
  /** As bytes, which take none of the heap. Missing if there is nothing to write. */
  readonly content?: Uint8Array;
}

export const command: Command = {
  operands: ["PATH..."],
  description: `Writes a spec's tables to NAME.lock.json beside it, or to NAME.DEVICE.lock.json.
A module that is given that file as lock needs no Node, and fails if it is stale.
Given lock files, or folders of them, it repeats the request that each records.`,
  flags: {
    table: { value: "NAME", repeats: true, help: "only this table, or its view NAME.shards" },
    out: { value: "FILE", help: "write the lock of one spec to FILE" },
    check: { help: "write nothing, and exit 1 if a lock is stale" },
    strict: STRICT_FLAG,
    exclude: { value: "PATTERN", repeats: true, help: "skip the files and folders that match" },
    ...SPEC_FLAGS,
  },
  examples: ["lock switch.yaml", "lock network.yaml --device tor1", "lock .", "lock . --check"],

  async run(args, host) {
    const { files, stdout, stderr } = host;
    const jobs = await jobsOf(args, host);
    if (!jobs) return EXIT.failed;
    const verdicts: Verdict[] = [];
    for (const job of jobs) {
      try {
        verdicts.push(await verdictOn(job, args, host));
      } catch (error) {
        // One damaged lock must not keep the others from being refreshed.
        if (!(error instanceof Fault) || job.request) throw error;
        verdicts.push({ ...job, messages: [notice(error.message, error.hint)], fails: true });
      }
    }

    // The locks of a network's devices share their spec, and so its diagnostics.
    stderr.write([...new Set(verdicts.flatMap(({ messages }) => messages))].join(""));
    for (const { path, content } of verdicts) {
      if (!content) continue;
      files.write(path, content);
      stdout.write(`Wrote ${printable(path)}\n`);
    }
    if (verdicts.some(({ fails }) => fails)) return EXIT.failed;
    if (!verdicts.some(({ content }) => content)) stdout.write(nothingToDo(jobs.length));
    return EXIT.fine;
  },
};

async function verdictOn(job: Job, args: Arguments, { files, stderr }: Host): Promise<Verdict> {
  const { path } = job;
  const request = job.request ?? (await recordedRequest(path, files));
  const { lock, diagnostics } = await makeLock(path, request, files);
  const messages = [formatText(diagnostics, stderr.hasColour())];
  const failure = (problem: string, hint: string): Verdict => ({
    path,
    messages: [...messages, notice(`${quotePath(path)} ${problem}`, hint)],
    fails: true,
  });
  if (!lock || failsRun(diagnostics, args.has("strict")))
    return failure("is left as it was", "Fix the problems above, and run this again.");

  const [old, text] = [readLockText(path, files), lockText(lock)];
  if (args.has("check")) {
    const reason = old === undefined ? "it does not exist" : staleness(old, lock, text);
    const hint = "Run the same command without --check, and commit the file.";
    return reason ? failure(`is stale: ${reason}`, hint) : { path, messages };
  }
  if (!LOCK_ENDING.test(path)) {
    const hint = "Rename it, so that lock finds it in a folder, and lint skips it.";
    messages.push(notice(`warning: ${quotePath(path)} does not end in .lock.json`, hint));
  }
  return { path, messages, content: old === text ? undefined : Buffer.from(text) };
}

function nothingToDo(locks: number): string {
  if (locks === 0) return "No lock file was found. To write one, run tf-unfold lock SPEC.\n";
  return `${counted(locks, "lock file")} ${locks === 1 ? "is" : "are"} current.\n`;
}
