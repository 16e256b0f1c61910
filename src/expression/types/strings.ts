import { LIMITS } from "../../core/limits.ts";
import { checkItems, checkLength } from "../evaluate/budget.ts";

/** Below U+0300 nothing combines, so such text is in NFC and has one character a code unit. */
const MAY_COMBINE = /[\u0300-\uffff]/;
const WINDOW = 256;

let longMarkRun: RegExp | undefined;
let conjunctJoint: RegExp | undefined;
let segmenter: Intl.Segmenter | undefined;

/** Unicode NFC, in which Terraform holds every string. */
export function normalize(text: string): string {
  if (!MAY_COMBINE.test(text)) return text;
  // Like Go, break up a run of over 30 marks with a joiner: reordering one takes quadratic time.
  longMarkRun ??= /(?:(?!\u034f)\p{M}){30}(?=(?!\u034f)\p{M})/gu;
  return text.replace(longMarkRun, "$&\u034f").normalize("NFC");
}

/** Joins strings into one in NFC. The length is checked first, since the parts may be shared. */
export function joinText(parts: readonly string[], separator: string): string {
  let length = separator.length * (parts.length - 1);
  for (const part of parts) length += part.length;
  checkLength(length);
  return normalize(parts.join(separator));
}

/** An empty separator splits between code points. */
export function splitText(text: string, separator: string): string[] {
  if (separator === "") checkItems(text.length);
  const parts = separator === "" ? [...text] : text.split(separator, LIMITS.items + 1);
  checkItems(parts.length);
  return parts;
}

/** How often `splitText` would split the text, at most. */
export function occurrences(text: string, part: string): number {
  if (part === "") return text.length;
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

/** Replaces each code point. It works on a piece at a time, since an array of them all is large. */
export function mapCodePoints(text: string, map: (character: string) => string): string {
  let length = 0;
  return text.replace(/.{1,4096}/gsu, (piece) => {
    const mapped = Array.from(piece, map).join("");
    length = checkLength(length + mapped.length);
    return mapped;
  });
}

function isPlain(text: string): boolean {
  return !MAY_COMBINE.test(text) && !text.includes("\r\n");
}

/** What `charactersOf` costs. */
export function priceOfCharacters(text: string): number {
  return isPlain(text) ? text.length / 40 : 20 + 8 * text.length;
}

/** The grapheme clusters that Terraform counts. Plain text stands for its own list of them. */
export function charactersOf(text: string): string | readonly string[] {
  if (isPlain(text)) return text;
  // Terraform has Unicode 15.0, which does not yet join Indic consonants across a virama.
  conjunctJoint ??= /(?<=[\p{M}\u200d])(?=\p{Lo})(?![\u0e33\u0eb3])/u;
  const joint = conjunctJoint;
  return clustersOf(text).flatMap((cluster) =>
    cluster.length > 2 ? cluster.split(joint) : cluster,
  );
}

export function sliceCharacters(
  characters: string | readonly string[],
  start: number,
  end?: number,
): string {
  const part = characters.slice(start, end);
  return typeof part === "string" ? part : part.join("");
}

/** Works a window at a time, since `Intl.Segmenter` copies its whole input for each segment. */
function clustersOf(text: string): string[] {
  segmenter ??= new Intl.Segmenter("en");
  const clusters: string[] = [];
  for (let start = 0, width = WINDOW; start < text.length; ) {
    const splitsPair = (text.codePointAt(start + width - 1) ?? 0) > 0xffff;
    const end = start + width + Number(splitsPair);
    const before = start;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      const mayGoOn = start + segment.length === end && end < text.length;
      if (mayGoOn) break;
      clusters.push(segment);
      start += segment.length;
      if (width > WINDOW) break;
    }
    width = start === before ? width * 2 : WINDOW;
  }
  return clusters;
}

/** Go's white space, which unlike JavaScript's has U+0085 and lacks U+FEFF. */
const SPACE = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

export function isSpace(character: string): boolean {
  return SPACE.test(character);
}

export function trimStart(text: string): string {
  let start = 0;
  while (isSpace(text.charAt(start))) start++;
  return text.slice(start);
}

export function trimEnd(text: string): string {
  let end = text.length;
  while (isSpace(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}
