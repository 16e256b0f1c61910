// Times commands against each other.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Side {
  readonly name: string;
  readonly command: readonly string[];
  readonly cwd: string;
  readonly input?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Timing {
  readonly median: number;
  readonly least: number;
  readonly most: number;
  /** The peak memory of its largest process, in MB. Unknown without a `time` program. */
  readonly megabytes: number | undefined;
}

export interface Contest<Sides extends readonly Side[]> {
  readonly title: string;
  readonly sides: Sides;
  readonly rounds: number;
  /** Runs are so short that the first, which is watched for its memory, is left out of the times. */
  readonly isShort: boolean;
  /** Throws unless the sides have done the work that they should. */
  verify(outputs: { [I in keyof Sides]: string }): void;
}

const TIME = "/usr/bin/time";
// The variable slows Node's own start, which would flatter every ratio.
const { NODE_EXTRA_CA_CERTS: _, ...ENV } = process.env;

/** Runs the sides in turn, round after round, so that a busy spell slows them alike. */
export function measure<const Sides extends readonly Side[]>(
  contest: Contest<Sides>,
): { [I in keyof Sides]: Timing } {
  const { title, sides, rounds, isShort } = contest;
  process.stderr.write(`${title} `);
  const first = sides.map((side) => run(side, existsSync(TIME)));
  contest.verify(first.map(({ stdout }) => stdout) as { [I in keyof Sides]: string });

  const times = first.map(({ seconds }) => (isShort ? [] : [seconds]));
  for (let round = isShort ? 0 : 1; round < rounds; round++) {
    process.stderr.write(".");
    for (const [i, side] of sides.entries()) times[i]?.push(run(side, false).seconds);
  }
  const timings = times.map((seconds, i): Timing => {
    const sorted = seconds.toSorted((a, b) => a - b);
    const at = (share: number): number => sorted[Math.round(share * (sorted.length - 1))] as number;
    return { median: at(0.5), least: at(0), most: at(1), megabytes: first[i]?.megabytes };
  });
  const summary = sides.map(({ name }, i) => `${name} ${timings[i]?.median.toFixed(3)} s`);
  process.stderr.write(` ${summary.join(", ")}\n`);
  return timings as { [I in keyof Sides]: Timing };
}

function run(
  { name, command, cwd, input = "", env = ENV }: Side,
  watchMemory: boolean,
): { seconds: number; stdout: string; megabytes: number | undefined } {
  const log = join(cwd, "memory.log");
  const watch = [TIME, process.platform === "darwin" ? "-l" : "-v", "-o", log];
  const [program = "", ...args] = watchMemory ? [...watch, ...command] : command;
  const start = performance.now();
  const result = spawnSync(program, args, { cwd, input, env, maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== 0) throw new Error(`${name} failed: ${result.error ?? result.stderr}`);
  const megabytes = watchMemory ? peakIn(readFileSync(log, "utf8")) : undefined;
  return { seconds, stdout: result.stdout.toString(), megabytes };
}

/** GNU's `time` counts in KiB, and that of macOS in bytes. */
function peakIn(log: string): number | undefined {
  const match = /Maximum resident set size \(kbytes\): (\d+)|(\d+) +maximum resident/.exec(log);
  return match ? (Number(match[1] ?? 0) * 1024 + Number(match[2] ?? 0)) / 1e6 : undefined;
}
