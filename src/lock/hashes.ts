import { createHash } from "node:crypto";

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/**
 * What Terraform's `filesha256` gives for a file as it is, and after git has changed its line ends.
 * Terraform cannot change them itself, since its `file` refuses text that is not UTF-8.
 */
export function hashesOf(bytes: Uint8Array): string[] {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = mark === "fffe" || mark === "feff" ? "utf16le" : "latin1";
  const [cr, lf] = mark === "feff" ? ["\u0d00", "\u0a00"] : ["\r", "\n"];
  const withLf = Buffer.from(bytes)
    .toString(encoding)
    .replaceAll(cr + lf, lf);
  const forms = [withLf, withLf.replaceAll(lf, cr + lf)].map((text) => Buffer.from(text, encoding));
  return [...new Set([bytes, ...forms].map(sha256))];
}
