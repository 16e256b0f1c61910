import { fstatSync } from "node:fs";
import type { Host, Stream } from "../cli/host.ts";
import { chunksOf, writeAll, writePieces } from "./descriptors.ts";
import { disk } from "./disk.ts";

/** Node's own answer is slow to load, so a pipe or file is ruled out first. */
function isTerminal(descriptor: number, stream: () => { isTTY?: boolean }): boolean {
  return fstatSync(descriptor).isCharacterDevice() && stream().isTTY === true;
}

function output(descriptor: number, stream: () => NodeJS.WriteStream): Stream {
  return {
    write(text) {
      // The Windows console needs Node's stream to show Unicode.
      if (isTerminal(descriptor, stream)) stream().write(text);
      else writeAll(descriptor, Buffer.from(text));
    },
    writePieces: (produce) => writePieces(descriptor, produce),
    hasColour: () =>
      isTerminal(descriptor, stream) && !process.env.NO_COLOR && process.env.TERM !== "dumb",
  };
}

export function processHost(script: string): Host {
  return {
    args: process.argv.slice(2),
    stdin: {
      isTerminal: () => isTerminal(0, () => process.stdin),
      read: async () => Buffer.concat([...chunksOf(0)]),
    },
    stdout: output(1, () => process.stdout),
    stderr: output(2, () => process.stderr),
    files: disk,
    script,
  };
}
