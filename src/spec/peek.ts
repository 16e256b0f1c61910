import { Fault } from "../core/diagnostics/fault.ts";
import { decode } from "../formats/decode.ts";
import type { Files } from "./files.ts";

/** A look at a file, to tell what it is. There is none at a pipe, or at a file that is too large. */
export function peek(path: string, files: Files): { bytes: Uint8Array; text: string } | undefined {
  if (files.kind(path) !== "file") return undefined;
  try {
    const bytes = files.read(path);
    return { bytes, text: decode(bytes, false).text };
  } catch (error) {
    if (error instanceof Fault && error.code === "limit-file-size") return undefined;
    throw error;
  }
}
