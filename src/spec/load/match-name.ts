// Matches one name of a path. No glob package will do: `fileset` uses doublestar 1.1.5, whose
// oddities decide which files a team's Terraform has been reading.
import type { Token } from "./pattern.ts";

export type NameTest = (name: string) => boolean;

interface Character {
  readonly code: number;
  readonly bytes: number;
}

/** What Go reads when it starts in the middle of a character. */
const BROKEN: Character = { code: 0xfffd, bytes: 1 };

/** The test that `fileset` makes. */
export function exactTest(tokens: readonly Token[]): NameTest {
  return (name) => matchesFrom(tokens, 0, charactersByByte(name), 0);
}

/** For each byte of a name in UTF-8, the character that is read from there. */
function charactersByByte(name: string): Character[] {
  const characters: Character[] = [];
  for (const character of name) {
    const code = character.codePointAt(0) ?? 0;
    const bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    characters.push({ code, bytes });
    for (let byte = 1; byte < bytes; byte++) characters.push(BROKEN);
  }
  return characters;
}

function matchesFrom(
  tokens: readonly Token[],
  index: number,
  name: readonly Character[],
  offset: number,
): boolean {
  const [token, character] = [tokens[index], name[offset]];
  if (!token) return !character;
  // Only one or two stars match at the end of a name, so `a{,b}` does not match `a`.
  if (!character)
    return tokens.length - index <= 2 && tokens.slice(index).every(({ kind }) => kind === "star");

  if (token.kind === "set") {
    const isInSet = token.ranges.some(
      ([low, high]) => low <= character.code && character.code <= high,
    );
    return (
      isInSet !== token.isNegated && matchesFrom(tokens, index + 1, name, offset + character.bytes)
    );
  }
  if (token.kind === "list") {
    const rest = tokens.slice(index + 1);
    return token.options.some((option) => matchesFrom([...option, ...rest], 0, name, offset));
  }
  if (index === tokens.length - 1) return true;
  // A star moves in steps as wide as its first character, so `*.yaml` does not match `über.yaml`.
  for (let next = offset; next < name.length; next += character.bytes)
    if (matchesFrom(tokens, index + 1, name, next)) return true;
  return false;
}

/** The test that a reader of the pattern would expect, which has none of those oddities. */
export function expectedTest(tokens: readonly Token[], ignoresCase = false): NameTest {
  const regExp = new RegExp(`^${regExpOf(tokens)}$`, ignoresCase ? "isu" : "su");
  return (name) => regExp.test(name.normalize());
}

function regExpOf(tokens: readonly Token[]): string {
  const escaped = (code: number): string => `\\u{${code.toString(16)}}`;
  const parts = tokens.map((token) => {
    if (token.kind === "star") return ".*";
    if (token.kind === "list") return `(?:${token.options.map(regExpOf).join("|")})`;
    const ranges = token.ranges.map((range) => range.map(escaped).join("-"));
    return `[${token.isNegated ? "^" : ""}${ranges.join("")}]`;
  });
  return parts.join("");
}
