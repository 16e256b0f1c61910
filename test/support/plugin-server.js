// Just enough of Terraform's plugin protocol 5 for the stand-in providers, as gRPC on loopback.
import { writeFileSync } from "node:fs";
import { createServer } from "node:http2";
import { field } from "./protobuf.js";

export const EMPTY = Buffer.alloc(0);
export const [REQUIRED, OPTIONAL, COMPUTED] = [4, 5, 6];

/** An entry for a map of schemas. Each attribute is its name, its type and its flags. */
export function namedSchema(name, attributes) {
  const fields = attributes.map(([attribute, type, ...flags]) =>
    field(
      2,
      field(1, attribute),
      field(2, JSON.stringify(type)),
      ...flags.map((flag) => field(flag, 1)),
    ),
  );
  return Buffer.concat([field(1, name), field(2, field(2, ...fields))]);
}

/** The body of a diagnostic that is an error. */
export function errorDiagnostic(summary, detail = "") {
  return Buffer.concat([field(1, 1), field(2, summary), field(3, detail)]);
}

/** Answers each of `methods`, from the bytes of a request to those of its reply. */
export function serve(methods) {
  const all = {
    PrepareProviderConfig: () => EMPTY,
    Configure: () => EMPTY,
    Stop: () => EMPTY,
    Shutdown: () => (process.env.PORT_FILE ? EMPTY : process.exit(0)),
    ...methods,
  };
  const server = createServer({ maxSessionMemory: 1024 });
  server.on("sessionError", () => {}); // A command that ends just drops its connection.
  server.on("stream", (stream, headers) => {
    const method = all[headers[":path"].split("/").at(-1)];
    const head = { ":status": 200, "content-type": "application/grpc" };
    stream.on("error", () => {}); // Terraform resets the streams that it no longer needs.
    if (!method) return stream.respond({ ...head, "grpc-status": "12" }, { endStream: true });

    const chunks = [];
    stream.on("data", (chunk) => chunks.push(chunk));
    stream.on("end", () => {
      const reply = method(Buffer.concat(chunks).subarray(5));
      const frame = Buffer.alloc(5);
      frame.writeUInt32BE(reply.length, 1);
      stream.respond(head, { waitForTrailers: true });
      stream.on("wantTrailers", () => stream.sendTrailers({ "grpc-status": "0" }));
      stream.end(Buffer.concat([frame, reply]));
    });
  });
  server.listen(0, "127.0.0.1", () => announce(server.address().port));
}

/** To Terraform, or to the test that has started this provider for several of its commands. */
function announce(port) {
  const { PORT_FILE } = process.env;
  if (!PORT_FILE) return console.log(`1|5|tcp|127.0.0.1:${port}|grpc|`);
  writeFileSync(PORT_FILE, String(port));
  process.stdin.on("end", () => process.exit(0)).resume();
}
