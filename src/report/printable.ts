/** Controls, line separators, and the marks that reverse the direction of text. */
const UNSAFE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;
/** Those of them that `JSON.stringify` leaves as they are. */
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Users' text on one line, with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) =>
    character === "\n" ? "\\n" : character === "\t" ? "\\t" : escaped(character),
  );
}

/** The same for JSON, whose meaning stays as it is. */
export function printableJson(json: string): string {
  return json.replace(UNSAFE_IN_JSON, escaped);
}

/** Plain data as an indented JSON document. */
export function jsonDocument(data: unknown): string {
  return `${printableJson(JSON.stringify(data, null, 2))}\n`;
}
