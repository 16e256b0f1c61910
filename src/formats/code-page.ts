// Spreadsheets save CSV in the system's code page, and the file does not say which that is.

/** How a file that is not Unicode has been read. */
export interface CodePageGuess {
  /** As the option `encoding` takes it. */
  readonly label: string;
  /** Where the text first stops looking like words in that code page. */
  readonly garbledAt?: number;
  /** Another code page that gives other words, and where they first differ. */
  readonly rival?: { readonly label: string; readonly at: number; readonly text: string };
}

const WESTERN = "windows-1252";
const MAC = "macintosh";
/** These share most of their letters with Windows-1252, so only a reader can tell them apart. */
const NEIGHBOURS = ["windows-1250", "windows-1254", "windows-1257"];

/**
 * What other code pages look like as a western one: words made of accents and symbols alone
 * (Cyrillic, Greek, CJK), and symbols or capitals inside a word (Central European, Mac, DOS).
 */
const GARBLED = new RegExp(
  [
    "ƒ",
    "[^\\0-\\x7f\\xa0]{4}",
    "(?<![A-Za-zÀ-ÿ])[À-ÿ]{2,}(?![A-Za-zÀ-ÿ])",
    "[a-z][À-ÖØ-ÞŠŒŽŸ]",
    "[a-z][‚„†‡ˆ‰˜]",
    "[A-Za-z][¡-©«¬¯±³¶¸¹»-¿‚„†‡ˆ‰‹“”˜›][a-z]",
    "[£¥¯][a-zà-ÿ]",
  ].join("|"),
);

/** Reads the bytes as Windows-1252 or Mac Roman. Gives undefined if they cannot be either. */
export function guessCodePage(
  bytes: Uint8Array,
): { text: string; guess: CodePageGuess } | undefined {
  const western = decodeAs(WESTERN, bytes);
  // Only programs for the Mac end lines with CR alone.
  const mac = /\r(?!\n)/.test(western) && !western.includes("\r\n") ? decodeAs(MAC, bytes) : "";
  if (mac && !GARBLED.test(mac)) {
    const rival = { label: WESTERN, at: mac.search(/[^\0-\x7f]/), text: western };
    return { text: mac, guess: { label: MAC, rival } };
  }
  if (/[\x80-\x9f]/.test(western)) return undefined; // Windows-1252 leaves these unassigned.

  const garbledAt = western.search(GARBLED);
  if (garbledAt >= 0) return { text: western, guess: { label: WESTERN, garbledAt } };
  return { text: western, guess: { label: WESTERN, rival: rivalOf(western, bytes) } };
}

function rivalOf(western: string, bytes: Uint8Array): CodePageGuess["rival"] {
  for (const label of [...NEIGHBOURS, MAC]) {
    const text = decodeAs(label, bytes);
    const at = firstOtherLetter(western, text);
    if (at >= 0 && !GARBLED.test(text)) return { label, at, text };
  }
  return undefined;
}

/** Where `other` first has another letter. -1 if it has none, or one that is no part of a word. */
function firstOtherLetter(text: string, other: string): number {
  let first = -1;
  for (const { index } of other.matchAll(/(?![\0-\x7f])\p{L}/gu)) {
    if (other[index] === text[index]) continue;
    if (!/\p{L}/u.test(other.charAt(index - 1) + other.charAt(index + 1))) return -1;
    if (first < 0) first = index;
  }
  return first;
}

/** Each byte of these code pages is one character, so the offsets of all the readings agree. */
function decodeAs(label: string, bytes: Uint8Array): string {
  return decodeWith(new TextDecoder(label), bytes);
}

export function decodeWith(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string {
  if (decoder.encoding === "utf-8") return decoder.decode(bytes);
  // Unless it is streaming, Node's decoder may mistake Windows-1252 for Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
