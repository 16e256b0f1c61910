import type { Files } from "../spec/files.ts";

export interface Stream {
  write(text: string): void;
  /** Writes the many small pieces that `produce` hands over, without holding them all. */
  writePieces(produce: (write: (piece: string) => void) => void): void;
  /** It is a terminal that takes colour. */
  hasColour(): boolean;
}

/** All that the commands know of the world. */
export interface Host {
  readonly args: readonly string[];
  readonly stdin: { isTerminal(): boolean; read(): Promise<Uint8Array> };
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly files: WritableFiles;
  /** The path of the running script. */
  readonly script: string;
  /** What runs it, for a bug report. */
  readonly runtime: string;
}

/** Each method throws a `Fault` if it cannot do its work. */
export interface WritableFiles extends Files {
  /** A file that tf-unfold wrote, and so may be past the size limit of a spec. */
  readOwn(path: string): Uint8Array;
  /** Makes its folder too. The old content stays whole until the new is, whatever happens. */
  write(path: string, content: string | Uint8Array): void;
  remove(path: string): void;
}
