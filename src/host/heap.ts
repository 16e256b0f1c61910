// Node aborts when its heap is full, and only another process can outlive that. So a run that may
// not fit starts again in a child, and this process passes on its output or says why it has none.
import { createRequire } from "node:module";
import type { Host } from "../cli/host.ts";
import { watchWeight, weigh } from "../core/heap.ts";
import { type Attempt, isChild, runInChild } from "./child.ts";

const MIB = 1024 * 1024;
/** What the program takes before it has read anything. */
const BASE_BYTES = 16 * MIB;
/** Node's default is at least this on any machine, and asking for it takes a small run too long. */
const SMALLEST_DEFAULT = 256 * MIB;

interface Progress extends Attempt {
  /** False once it has written a result, or emptied a pipe that it cannot fill again. */
  canRestart: boolean;
}

/** The same host, for a run that ends with the error `limit-memory` where Node would abort. */
export function guardHeap(host: Host): Host {
  if (isChild()) return host;
  const progress: Progress = { stderr: "", canRestart: true };
  let heap = givenHeap();
  let checked = 0;
  watchWeight((weight) => {
    if (!progress.canRestart || weight - checked < MIB) return;
    checked = weight;
    // The measurement is for whatever turns out heavier than it was weighed.
    const bytes = Math.max(BASE_BYTES + weight, 2 * process.memoryUsage().heapUsed);
    if (bytes < (heap ?? SMALLEST_DEFAULT)) return;
    heap ??= defaultHeap(host);
    if (bytes < heap) return;
    progress.canRestart = false;
    // A child would not inherit the pipe behind `<(command)`.
    if (host.args.some((arg) => host.files.kind(arg.replace(/^--[\w-]+=/, "")) === "other")) return;
    const code = runInChild(host, progress, Math.round(heap / MIB));
    if (code !== undefined) process.exit(code);
  });
  return recording(host, progress);
}

function recording(host: Host, progress: Progress): Host {
  const { stdin, stdout, stderr, files } = host;
  const weighed = (bytes: Uint8Array, path?: string): Uint8Array => {
    if (path !== undefined && files.kind(path) === "other") progress.canRestart = false;
    weigh("inputByte", bytes.length);
    return bytes;
  };
  const final =
    <Args extends unknown[]>(act: (...args: Args) => void) =>
    (...args: Args): void => {
      progress.canRestart = false;
      act(...args);
    };
  return {
    ...host,
    stdin: {
      ...stdin,
      async read() {
        progress.stdin = await stdin.read();
        return weighed(progress.stdin);
      },
    },
    stdout: { ...stdout, write: final(stdout.write), writePieces: final(stdout.writePieces) },
    stderr: {
      ...stderr,
      write(text) {
        progress.stderr += text;
        stderr.write(text);
      },
    },
    files: {
      ...files,
      read: (path) => weighed(files.read(path), path),
      readOwn: (path) => weighed(files.readOwn(path), path),
      write: final(files.write),
      remove: final(files.remove),
    },
  };
}

function givenHeap(): number | undefined {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(megabytes) * MIB || undefined;
}

function defaultHeap({ script }: Host): number {
  const v8: typeof import("node:v8") = createRequire(script)("node:v8");
  return v8.getHeapStatistics().heap_size_limit;
}
