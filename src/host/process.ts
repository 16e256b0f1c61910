import { fstatSync } from "node:fs";
import type { Host, Stream } from "../cli/host.ts";
import { chunksOf, writeAll, writePieces } from "./descriptors.ts";
import { disk } from "./disk.ts";
import { orFault } from "./system-error.ts";

/** Node's own answer is slow to load, so a pipe or file is ruled out first. */
function isTerminal(descriptor: number, stream: () => { isTTY?: boolean }): boolean {
  return fstatSync(descriptor).isCharacterDevice() && stream().isTTY === true;
}

function output(
  descriptor: number,
  stream: () => NodeJS.WriteStream,
  attempt: (work: () => void) => void,
): Stream {
  return {
    write(text) {
      // The Windows console needs Node's stream to show Unicode.
      if (isTerminal(descriptor, stream)) stream().write(text);
      else attempt(() => writeAll(descriptor, Buffer.from(text)));
    },
    writePieces: (produce) => attempt(() => writePieces(descriptor, produce)),
    hasColour: () =>
      isTerminal(descriptor, stream) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  };
}

export function toStdout(work: () => void): void {
  orFault("write to stdout", "Check where the output is sent.", work);
}

/** If stderr fails there is nowhere to say so, and the exit code still tells how the run went. */
export function toStderr(work: () => void): void {
  try {
    work();
  } catch {}
}

function readStdin(): Uint8Array {
  const hint = "Send a file to stdin, or name the file as an argument.";
  return orFault("read stdin", hint, () => Buffer.concat([...chunksOf(0)]));
}

export function processHost(script: string): Host {
  return {
    args: process.argv.slice(2),
    stdin: {
      isTerminal: () => isTerminal(0, () => process.stdin),
      read: async () => readStdin(),
    },
    stdout: output(1, () => process.stdout, toStdout),
    stderr: output(2, () => process.stderr, toStderr),
    files: disk,
    script,
    runtime: `Node ${process.version} on ${process.platform}`,
  };
}
