// Plain reads and writes. Node's streams would cost more to load than a small spec takes to expand.
import { readSync, writeSync } from "node:fs";
import { checkFileSize } from "../formats/document.ts";

const CHUNK = 64 * 1024;

/** Reads to the end of an open file, or of a pipe, whose size shows only as it is read. */
export function* chunksOf(descriptor: number, size = CHUNK): Generator<Uint8Array> {
  for (let total = 0; ; ) {
    const chunk = Buffer.allocUnsafe(total === 0 ? Math.max(size, 1) : CHUNK);
    const length = whenReady(() => readSync(descriptor, chunk));
    if (length === 0) return;
    total += length;
    checkFileSize(total);
    yield chunk.subarray(0, length);
  }
}

/** Repeats a read or write until a pipe that another process left non-blocking lets it through. */
function whenReady(work: () => number): number {
  for (;;) {
    try {
      return work();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows ends a pipe with an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Gathers pieces in one buffer that is used again and again, since fresh memory is slow to get. */
export function writePieces(
  descriptor: number,
  produce: (write: (piece: string) => void) => void,
): void {
  const buffer = Buffer.allocUnsafe(CHUNK);
  let length = 0;
  const flush = (): void => {
    writeAll(descriptor, buffer.subarray(0, length));
    length = 0;
  };
  produce((piece) => {
    const mostBytes = 3 * piece.length;
    if (length + mostBytes > CHUNK) flush();
    if (mostBytes > CHUNK) writeAll(descriptor, Buffer.from(piece));
    else length += buffer.write(piece, length);
  });
  flush();
}

/** Writes all of `bytes`. A reader that has gone, as after `| head`, wanted no more of it. */
export function writeAll(descriptor: number, bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length; )
      done += whenReady(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EPIPE" && code !== "ECONNRESET") throw error;
  }
}
