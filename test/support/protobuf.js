// The few bytes of protobuf that the stand-in providers speak: small numbers and byte strings.

function varint(number) {
  return number < 128 ? [number] : [(number & 127) | 128, ...varint(number >>> 7)];
}

/** One field. A number is a varint; anything else is concatenated into a byte string. */
export function field(id, ...parts) {
  if (typeof parts[0] === "number") return Buffer.from([id << 3, ...varint(parts[0])]);
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from([(id << 3) | 2, ...varint(body.length)]), body]);
}

/** The byte-string field `id` of a message that holds only numbers and byte strings. */
export function readField(message, id) {
  let at = 0;
  const next = () => (message[at] < 128 ? message[at++] : (message[at++] & 127) + 128 * next());
  while (at < message.length) {
    const tag = next();
    const length = next();
    if ((tag & 7) === 0) continue;
    if (tag >> 3 === id) return message.subarray(at, at + length);
    at += length;
  }
  throw new Error(`the message has no field ${id}`);
}
