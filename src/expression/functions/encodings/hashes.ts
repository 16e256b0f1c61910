import { createHash } from "node:crypto";
import { quote } from "../../../core/wording.ts";
import { failure } from "../../evaluate/failure.ts";
import { define, type FunctionDefinition } from "../definition.ts";

/** `start` is how the hash of the example begins. */
function hash(name: string, title: string, start: string): FunctionDefinition {
  const algorithm = name.replace("base64", "");
  const isHex = algorithm === name;
  return define({
    name,
    parameters: [{ name: "string", type: "string" }],
    description: `The ${title} hash of the string's UTF-8 bytes, in ${isHex ? "hexadecimal" : "Base64"}.`,
    example: [`substr(${name}("web-1"), 0, 8)`, `"${start}"`],
    body: ([text]) =>
      createHash(algorithm)
        .update(text)
        .digest(isHex ? "hex" : "base64"),
  });
}

export const HASHES = [
  hash("base64sha256", "SHA-256", "xHGa+nb6"),
  hash("base64sha512", "SHA-512", "nwwDK0Z8"),
  hash("md5", "MD5", "a2e3a94e"),
  hash("sha1", "SHA-1", "ba92dbab"),
  hash("sha256", "SHA-256", "c4719afa"),
  hash("sha512", "SHA-512", "9f0c032b"),
  define({
    name: "uuidv5",
    parameters: [
      { name: "namespace", type: "string" },
      { name: "name", type: "string" },
    ],
    description:
      "The UUID of a name, which is the same on every run. The namespace is `dns`, `url`, `oid`, `x500` or a UUID.",
    example: ['uuidv5("dns", "example.com")', '"cfbff0d1-9375-5685-968c-48ce8b15ae17"'],
    weight: 3,
    body([namespace, name]) {
      const bytes = createHash("sha1").update(namespaceOf(namespace)).update(name).digest();
      // The version and the variant, as RFC 9562 places them.
      bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x50, 6);
      bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
      return bytes.toString("hex", 0, 16).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    },
  }),
];

const NAMESPACES = new Map([
  ["dns", "6ba7b810-9dad-11d1-80b4-00c04fd430c8"],
  ["url", "6ba7b811-9dad-11d1-80b4-00c04fd430c8"],
  ["oid", "6ba7b812-9dad-11d1-80b4-00c04fd430c8"],
  ["x500", "6ba7b814-9dad-11d1-80b4-00c04fd430c8"],
]);

function namespaceOf(text: string): Buffer {
  const uuid = NAMESPACES.get(text) ?? text.replace(/^urn:uuid:(.{36})$|^.(.{36}).$/i, "$1$2");
  if (/^(?:[\da-f]{32}|[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8})$/i.test(uuid)) {
    return Buffer.from(uuid.replaceAll("-", ""), "hex");
  }
  throw failure(
    `${quote(text)} is not a namespace`,
    'Write "dns", "url", "oid", "x500" or a UUID.',
  );
}
