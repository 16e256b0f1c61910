import { getOrMake } from "../../../core/collections.ts";
import { Fault } from "../../../core/diagnostics/fault.ts";
import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";
import { mapCodePoints } from "../../types/strings.ts";

export interface Charset {
  encode(text: string): Buffer;
  /** Bytes that stand for no character become U+FFFD. */
  decode(bytes: Buffer): string;
}

const UTF_16LE: Charset = {
  encode: (text) => Buffer.from(text, "utf16le"),
  decode: (bytes) => new TextDecoder("utf-16le", { ignoreBOM: true }).decode(bytes),
};
const UTF_16BE: Charset = {
  encode: (text) => UTF_16LE.encode(text).swap16(),
  decode: (bytes) => new TextDecoder("utf-16be", { ignoreBOM: true }).decode(bytes),
};

const charsets = new Map<string, Charset>([
  ["utf-8", { encode: (text) => Buffer.from(text), decode: (bytes) => bytes.toString() }],
  ["utf-16le", UTF_16LE],
  ["utf-16be", UTF_16BE],
  [
    "utf-16",
    {
      encode: (text) => UTF_16BE.encode(`\ufeff${text}`),
      decode: (bytes) =>
        (bytes[0] === 0xff && bytes[1] === 0xfe ? UTF_16LE : UTF_16BE)
          .decode(bytes)
          .replace(/^\ufeff/, ""),
    },
  ],
]);

export const CHARSET_NAMES =
  "UTF-8, UTF-16, UTF-16LE, UTF-16BE, US-ASCII, ISO-8859-1 (latin1), ISO-8859-15, windows-1250, windows-1251 and windows-1252";

export function charsetNamed(given: string): Charset {
  const name = given.trim().toLowerCase();
  return getOrMake(charsets, name, () => {
    const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
    if (name === "us-ascii") return singleByte(name, bytes.toString("latin1", 0, 128));
    if (name === "iso-8859-1" || name === "latin1")
      return singleByte(name, bytes.toString("latin1"));
    if (/^(?:iso-8859-15|windows-125[012])$/.test(name)) {
      // Without `stream`, some versions of Node take windows-1252 for Latin-1.
      const characters = new TextDecoder(name).decode(bytes, { stream: true });
      // Node fills the gaps of these code pages with control characters, and Terraform does not.
      return singleByte(name, characters.replace(/[\x80-\x9f]/g, "\ufffd"));
    }
    // Terraform may know it, so `try` must not turn the refusal into another answer.
    const hint = `Use one of ${CHARSET_NAMES}, or call the function in Terraform.`;
    throw new Fault("unsupported-syntax", `the encoding ${quote(given)} is not supported`, hint);
  });
}

/** `characters` has the character of each byte. */
function singleByte(name: string, characters: string): Charset {
  const byteOf = (character: string): string => {
    const byte = character === "\ufffd" ? -1 : characters.indexOf(character);
    if (byte >= 0) return String.fromCharCode(byte);
    throw failure(`${name} has no character ${quote(character)}`, "Use UTF-8 or UTF-16.");
  };
  return {
    encode: (text) => Buffer.from(mapCodePoints(text, byteOf), "latin1"),
    decode: (bytes) =>
      mapCodePoints(bytes.toString("latin1"), (byte) => characters[byte.charCodeAt(0)] ?? "\ufffd"),
  };
}
