import { Fault } from "../core/diagnostics/fault.ts";
import { quote } from "../core/wording.ts";
import { type CodePageGuess, decodeWith, guessCodePage } from "./code-page.ts";

/** The text of a file. If `fault` is set, the text is only good for showing the place. */
export interface Decoded {
  readonly text: string;
  readonly fault?: Fault;
  readonly codePage?: CodePageGuess;
}

const SAVE_AS_UTF8 = "Save the file as UTF-8";
const NAME_IT = `${SAVE_AS_UTF8}, or name its code page under load: {file: ..., encoding: windows-1250}.`;

/**
 * Decodes by the byte-order mark, else as `encoding`, else as UTF-8. Spreadsheets save CSV in the
 * system's code page, so for a CSV file that is none of these the code page is guessed.
 */
export function decode(bytes: Uint8Array, isCsv: boolean, encoding?: string): Decoded {
  const marked = markedEncoding(bytes);
  if (marked === "utf-32") {
    return { text: "", fault: new Fault("encoding", "this file is UTF-32", `${SAVE_AS_UTF8}.`) };
  }
  const label = marked ?? encoding ?? "utf-8";
  const text = decodeStrictly(bytes, label);
  if (text !== undefined) return { text };

  const lossy = new TextDecoder(label).decode(bytes);
  const start = Math.max(lossy.indexOf("\ufffd"), 0);
  const range = { start, end: start + 1 };
  if (marked ?? encoding) {
    const hint = `The file is damaged or in another encoding. ${SAVE_AS_UTF8}.`;
    return { text: lossy, fault: new Fault("encoding", `this is not valid ${label}`, hint, range) };
  }

  const isPartlyUtf8 = /[^\0-\x7f\ufffd]/.test(lossy);
  const guessed = isCsv && !isPartlyUtf8 ? guessCodePage(bytes) : undefined;
  if (guessed) return { text: guessed.text, codePage: guessed.guess };
  const message = "this file is not UTF-8: it seems to be in a legacy code page";
  return {
    text: lossy,
    fault: new Fault("encoding", message, isCsv ? NAME_IT : `${SAVE_AS_UTF8}.`, range),
  };
}

/** Throws unless `label` names an encoding that can be decoded. */
export function checkEncoding(label: string): void {
  try {
    new TextDecoder(label);
  } catch {
    const hint = "Use a name such as utf-8, utf-16le, windows-1250, windows-1252 or shift_jis.";
    throw new Fault("encoding", `${quote(label)} is not a known encoding`, hint);
  }
}

function decodeStrictly(bytes: Uint8Array, label: string): string | undefined {
  const decoder = new TextDecoder(label, { fatal: true });
  try {
    return decodeWith(decoder, bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 still shows by the zero byte of its first, ASCII, character. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0 && b === 0) || (c === 0 && d === 0 && (b === 0 || b === 0xfe))) return "utf-32";
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return undefined;
}
