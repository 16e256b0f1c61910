import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";

/** As in Go, the padding is needed, and line breaks are passed over. */
export function isBase64(text: string): boolean {
  const plain = text.replace(/[\r\n]/g, "");
  return plain.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(plain);
}

export function decodeBase64(text: string): Buffer {
  if (isBase64(text)) return Buffer.from(text.replace(/[\r\n]/g, ""), "base64");
  const hint = "It may hold only letters, digits, + and /, padded with = to a multiple of four.";
  throw failure(`${quote(text)} is not Base64`, hint);
}
