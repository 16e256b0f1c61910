// As text, since Node would load Unicode's tables for a literal in every run.
const NO_WIDTH = "[\\p{Mn}\\p{Me}\\u200b-\\u200d]";
const WIDE = "[\\u1100-\\u115f\\u2e80-\\ud7a3\\uff01-\\uff60]|\\p{Emoji_Presentation}";
let patterns: readonly [noWidth: RegExp, wide: RegExp] | undefined;

/** The columns that text takes in a fixed-width font. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  patterns ??= [new RegExp(NO_WIDTH, "gu"), new RegExp(WIDE, "gu")];
  return text.replace(patterns[0], "").replace(patterns[1], "  ").length;
}

/** `text`, or as much of it as fits in `width` columns with an ellipsis. */
export function clip(text: string, width: number): string {
  if (text.length <= 2 * width && widthOf(text) <= width) return text;
  let [kept, room] = ["", width - 1];
  for (const character of text) {
    room -= widthOf(character);
    // Marks take no room, so their number needs a bound of its own.
    if (room < 0 || kept.length >= 2 * width) break;
    kept += character;
  }
  return `${kept}…`;
}
