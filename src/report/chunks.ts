const CHUNK_LENGTH = 64 * 1024;

/**
 * The pieces that `produce` writes, as UTF-8. Bytes take none of the heap, and nothing is written
 * until all is there. Each chunk ends with a whole piece.
 */
export function inChunks(produce: (write: (piece: string) => void) => void): Buffer[] {
  const chunks: Buffer[] = [];
  let pending = "";
  produce((piece) => {
    pending += piece;
    if (pending.length < CHUNK_LENGTH) return;
    chunks.push(Buffer.from(pending));
    pending = "";
  });
  return [...chunks, Buffer.from(pending)];
}

/** Whether a file has this text. On Windows it may have got CRLF from git, or a byte-order mark. */
export function isSameText(file: Uint8Array, text: Uint8Array): boolean {
  const [CR, LF] = [13, 10];
  let matched = 0;
  for (
    let at = file[0] === 0xef && file[1] === 0xbb && file[2] === 0xbf ? 3 : 0;
    at < file.length;
    at++
  ) {
    if (file[at] === CR && file[at + 1] === LF) continue;
    if (file[at] !== text[matched++]) return false;
  }
  return matched === text.length;
}
