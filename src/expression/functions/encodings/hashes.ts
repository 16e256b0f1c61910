import { createHash } from "node:crypto";
import { define, type FunctionDefinition } from "../definition.ts";

function hash(name: string, title: string, start: string): FunctionDefinition {
  return define({
    name,
    parameters: [{ name: "string", type: "string" }],
    description: `The ${title} hash of the string's UTF-8 bytes, in hexadecimal.`,
    example: [`substr(${name}("web-1"), 0, 8)`, `"${start}"`],
    body([text]) {
      return createHash(name).update(text).digest("hex");
    },
  });
}

export const HASHES = [
  hash("md5", "MD5", "a2e3a94e"),
  hash("sha1", "SHA-1", "ba92dbab"),
  hash("sha256", "SHA-256", "c4719afa"),
];
