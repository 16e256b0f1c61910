import { isNumber, isScalar, type Value } from "../../../core/value.ts";
import { quote } from "../../../core/wording.ts";
import { type Budget, checkLength } from "../../evaluate/budget.ts";
import { failure } from "../../evaluate/failure.ts";
import { priceOfMaking, priceOfWalking } from "../../evaluate/prices.ts";
import { isNegative } from "../../types/numbers/arithmetic.ts";
import { magnitude, type Numeric } from "../../types/numbers/float.ts";
import { fixed, general, scientific } from "../../types/numbers/notation.ts";
import { asBigInt, asBool, asNumber, asString } from "../../types/primitives.ts";
import { charactersOf, joinText, priceOfCharacters, sliceCharacters } from "../../types/strings.ts";
import { encodeJson } from "../encodings/json.ts";

/** One `%05.2f`. */
interface Verb {
  /** Names its value in a message. */
  readonly subject: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

const VERB = /%([-+#0 ]*)([1-9]\d*)?(?:\.(\d*))?(?:\[([1-9]\d*)\])?([vtsqbodxXeEfgG])/y;
const BASES: Readonly<Record<string, readonly [radix: number, prefix: string]>> = {
  b: [2, "0b"],
  o: [8, "0"],
  d: [10, ""],
  x: [16, "0x"],
  X: [16, "0x"],
};

/** Terraform's `format`. */
export function format(spec: string, values: readonly Value[], budget: Budget): string {
  const parts: string[] = [];
  let position = 0;
  let used = 0;
  let offset = 0;
  for (let start = spec.indexOf("%"); start >= 0; start = spec.indexOf("%", offset)) {
    parts.push(spec.slice(offset, start));
    if (spec[start + 1] === "%") {
      parts.push("%");
      offset = start + 2;
      continue;
    }
    const { verb, index, end } = readVerb(spec, start);
    position = index ?? position + 1;
    const value = values[position - 1];
    if (value === undefined) {
      const message = `the format needs value ${position}, but is given ${values.length}`;
      throw failure(message, "Pass one value for each verb. Write %% for a percent sign.");
    }
    // Paid verb by verb, since the verbs say how often and how wide each value is written.
    budget.spend(priceOfVerb(verb, value));
    parts.push(render(verb, value));
    used = Math.max(used, position);
    offset = end;
  }
  if (used < values.length) {
    const message = `the format uses ${used} of its ${values.length} values`;
    throw failure(message, "Add a verb such as %s for each value, or pass fewer.");
  }
  parts.push(spec.slice(offset));
  return joinText(parts, "");
}

/** It also checks the width and precision, before any padding is made. */
function priceOfVerb({ letter, subject, width, precision = 0 }: Verb, value: Value): number {
  if (letter === "t") return 1;
  const isText = "svq".includes(letter);
  const padding = (checkLength(width) + (isText ? 0 : checkLength(precision))) / 8;
  const isCounted = isText && width + precision > 0;
  if (!isScalar(value)) {
    if (letter !== "v") return 0;
    return (
      padding + 2 * priceOfWalking(value) + (isCounted ? priceOfCharacters(encodeJson(value)) : 0)
    );
  }
  const shown = "eEfgG".includes(letter) ? asNumber(value, subject) : String(value);
  return padding + priceOfMaking(shown) + (isCounted ? priceOfCharacters(String(value)) : 0);
}

function readVerb(
  spec: string,
  start: number,
): { verb: Verb; index: number | undefined; end: number } {
  VERB.lastIndex = start;
  const [text, flags = "", width, precision, index, letter = ""] = VERB.exec(spec) ?? [];
  if (text === undefined) {
    throw failure(
      `the format has no valid verb at ${quote(spec.slice(start, start + 8))}`,
      "Write %s for a string, %d for a whole number, %v for anything, or %% for a percent sign.",
    );
  }
  const verb: Verb = {
    subject: `the value for %${letter}`,
    flags,
    width: Number(width ?? 0),
    precision: precision === undefined ? undefined : Number(precision),
    letter,
  };
  return { verb, index: index === undefined ? undefined : Number(index), end: start + text.length };
}

function render(verb: Verb, value: Value): string {
  const { letter, subject, precision } = verb;
  if (letter === "t") return String(asBool(value, subject));
  if (letter === "v") return padText(verb, plainly(verb, value));
  if (letter === "s" || letter === "q") {
    const whole = asString(value, subject);
    const text = precision ? sliceCharacters(charactersOf(whole), 0, precision) : whole;
    return padText(verb, letter === "q" ? encodeJson(text) : text);
  }

  const base = BASES[letter];
  const text = base
    ? renderInteger(verb, asBigInt(value, subject), ...base)
    : renderFloat(verb, asNumber(value, subject));
  return "XEG".includes(letter) ? text.toUpperCase() : text;
}

function plainly({ flags }: Verb, value: Value): string {
  if (flags.includes("#")) return encodeJson(value);
  if (typeof value === "string") return value;
  if (!isNumber(value)) return encodeJson(value);
  return (isNegative(value) ? "-" : "") + general(value);
}

// Each of the three kinds of value pads in its own way when the flags `0` and `-` meet.

function padText({ flags, width }: Verb, text: string): string {
  if (width === 0) return text;
  const missing = Math.max(width - charactersOf(text).length, 0);
  const padding = (flags.includes("0") ? "0" : " ").repeat(missing);
  return flags.includes("-") ? text + padding : padding + text;
}

function renderInteger(verb: Verb, integer: bigint, radix: number, prefix: string): string {
  const { flags, precision } = verb;
  if (integer === 0n && precision === 0) return "";
  const lead = signOf(flags, integer < 0n) + (flags.includes("#") ? prefix : "");
  const digits = magnitude(integer).toString(radix);
  const zeros = flags.includes("0") && !flags.includes("-") && precision === undefined;
  return padNumber(verb, lead, digits.padStart(precision ?? 0, "0"), zeros);
}

function renderFloat(verb: Verb, number: Numeric): string {
  const { flags, precision, letter } = verb;
  const digits = "gG".includes(letter)
    ? general(number, precision)
    : (letter === "f" ? fixed : scientific)(number, precision ?? 6);
  return padNumber(verb, signOf(flags, isNegative(number)), digits, flags.includes("0"));
}

function signOf(flags: string, negative: boolean): string {
  if (negative) return "-";
  return flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function padNumber({ flags, width }: Verb, lead: string, digits: string, zeros: boolean): string {
  if (zeros) return lead + digits.padStart(width - lead.length, "0");
  return flags.includes("-") ? (lead + digits).padEnd(width) : (lead + digits).padStart(width);
}
