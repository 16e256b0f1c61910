import { isSpace, mapCodePoints, normalize } from "../../types/strings.ts";

// Go maps one code point to one, whatever stands around it: `ß` never becomes `SS`.

const BEYOND_ASCII = /[^\0-\x7f]/;
/** Letters whose other case came after Terraform's Unicode 15.0, and which only a newer Node maps. */
const TOO_NEW =
  /[\u019b\u0264\u1c89\u1c8a\ua7cb-\ua7cf\ua7d2-\ua7d5\ua7da-\ua7dc\u{10d50}-\u{10d85}\u{16ea0}-\u{16ed3}]/u;

export function toUpper(text: string): string {
  if (BEYOND_ASCII.test(text)) return mapLetters(text, upperOf);
  return normalize(text.toUpperCase());
}

export function toLower(text: string): string {
  if (BEYOND_ASCII.test(text)) return mapLetters(text, lowerOf);
  return normalize(text.toLowerCase());
}

export function toTitle(text: string): string {
  let startsWord = true;
  const map = (letter: string) => {
    const result = startsWord ? titleOf(letter) : letter;
    startsWord = BEYOND_ASCII.test(letter) ? isSpace(letter) : /\W/.test(letter);
    return result;
  };
  return mapLetters(text, map);
}

function mapLetters(text: string, map: (letter: string) => string): string {
  return normalize(mapCodePoints(text, map));
}

function upperOf(letter: string): string {
  if (TOO_NEW.test(letter)) return letter;
  const upper = letter.toUpperCase();
  if (upper.length === letter.length) return upper;
  // A Greek vowel with an iota below has a capital of one code point, which JavaScript passes over.
  if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(letter)) return shifted(letter, 8);
  return /[\u1fb3\u1fc3\u1ff3]/.test(letter) ? shifted(letter, 9) : letter;
}

function lowerOf(letter: string): string {
  if (TOO_NEW.test(letter)) return letter;
  return letter === "\u0130" ? "i" : letter.toLowerCase();
}

/** Georgian starts no word with a capital, and a digraph such as `ǆ` has a third form, `ǅ`. */
function titleOf(letter: string): string {
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  return shifted(upperOf(letter), Number(/[\u01c4-\u01cc\u01f1-\u01f3]/.test(letter)));
}

function shifted(letter: string, distance: number): string {
  return String.fromCodePoint((letter.codePointAt(0) ?? 0) + distance);
}
