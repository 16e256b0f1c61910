import { LIMITS } from "../../../core/limits.ts";
import { failure } from "../../evaluate/failure.ts";
import { PRICES, priceOfWalking } from "../../evaluate/prices.ts";
import { mapCodePoints, normalize, occurrences } from "../../types/strings.ts";
import { define } from "../definition.ts";
import { decodeBase64 } from "./base64.ts";
import { CHARSET_NAMES, charsetNamed } from "./charsets.ts";
import { decodeCsv } from "./csv.ts";
import { decodeJson, encodeJson, priceOfJson } from "./json.ts";
import { decodeYaml } from "./yaml.ts";

const STRING = { name: "string", type: "string" } as const;
const ENCODING = { name: "encoding", type: "string" } as const;

export const ENCODINGS = [
  define({
    name: "base64decode",
    parameters: [STRING],
    description: "The UTF-8 text that Base64 stands for.",
    example: ['base64decode("d2Vi")', '"web"'],
    body([base64]) {
      const bytes = decodeBase64(base64);
      const text = bytes.toString();
      if (bytes.equals(Buffer.from(text))) return normalize(text);
      throw failure(
        "the decoded bytes are not UTF-8 text",
        "For another encoding, use textdecodebase64.",
      );
    },
  }),
  define({
    name: "base64encode",
    parameters: [STRING],
    description: "The string's UTF-8 bytes in Base64.",
    example: ['base64encode("web")', '"d2Vi"'],
    body: ([text]) => Buffer.from(text).toString("base64"),
  }),
  define({
    name: "csvdecode",
    parameters: [STRING],
    description:
      "One map of strings for each row of comma-separated text, keyed by its first row. To read a file, use `load`.",
    example: ['csvdecode("id,name\\n007,web")', '[{ id = "007", name = "web" }]'],
    // Each line becomes a map, and each cell an entry of it.
    cost: ([text]) => text.length / 16 + 8 * occurrences(text, "\n") + 2 * occurrences(text, ","),
    body: ([text]) => decodeCsv(text),
  }),
  define({
    name: "jsondecode",
    parameters: [STRING],
    description: "The value that JSON text stands for.",
    example: ['jsondecode("{\\"ids\\": [1, 2]}")', "{ ids = [1, 2] }"],
    cost: ([text]) => priceOfJson(text),
    body: ([text], budget) => decodeJson(text, budget),
  }),
  define({
    name: "jsonencode",
    parameters: [{ name: "value", type: "any", nullable: true }],
    description: "Compact JSON with sorted keys. `<`, `>` and `&` are written as `\\u` escapes.",
    example: ["jsonencode({ b = null, a = [1] })", '"{\\"a\\":[1],\\"b\\":null}"'],
    // The walk ends where the text gets too long.
    cost: ([value]) => Math.min(priceOfWalking(value), LIMITS.textLength / 2),
    body: ([value]) => encodeJson(value),
  }),
  define({
    name: "textdecodebase64",
    parameters: [STRING, ENCODING],
    description: "Like `base64decode`, in one of the encodings of `textencodebase64`.",
    example: ['textdecodebase64("dwBlAGIA", "UTF-16LE")', '"web"'],
    weight: 4,
    body([base64, encoding]) {
      const text = charsetNamed(encoding).decode(decodeBase64(base64));
      if (!text.includes("\ufffd")) return normalize(text);
      throw failure(
        `the decoded bytes are not ${encoding} text`,
        "Name the encoding that they were written in.",
      );
    },
  }),
  define({
    name: "textencodebase64",
    parameters: [STRING, ENCODING],
    description: `Like \`base64encode\`, in one of the encodings ${CHARSET_NAMES}.`,
    example: ['textencodebase64("web", "UTF-16LE")', '"dwBlAGIA"'],
    weight: 4,
    body: ([text, encoding]) => charsetNamed(encoding).encode(text).toString("base64"),
  }),
  define({
    name: "urlencode",
    parameters: [STRING],
    description: "The string as a value in a URL's query. A space becomes `+`.",
    example: ['urlencode("a b/c")', '"a+b%2Fc"'],
    weight: 4,
    body: ([text]) => mapCodePoints(text, queryEscape),
  }),
  define({
    name: "yamldecode",
    parameters: [STRING],
    description:
      "The value of one YAML document, by Terraform's rules: `yes` and `off` are bools, `010` is 10, and a date becomes a timestamp. To read a file, use `load`.",
    example: ['yamldecode("ids: [1, 2]\\nup: yes")', "{ ids = [1, 2], up = true }"],
    weight: 0,
    cost: ([text]) => 10 + PRICES.parse * text.length,
    body: ([text], budget) => decodeYaml(text, budget.onCopy),
  }),
];

function queryEscape(character: string): string {
  if (/[\w.~-]/.test(character)) return character;
  if (character === " ") return "+";
  return Buffer.from(character).toString("hex").toUpperCase().replace(/../g, "%$&");
}
