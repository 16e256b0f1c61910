import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "./scratch.js";

/** A device with these contents, for device-provider.js. Pass its `env` to `terraform()`. */
export function fakeDevice(contents) {
  const path = join(scratch({ "device.json": JSON.stringify(contents) }), "device.json");
  const read = () => JSON.parse(readFileSync(path, "utf8"));
  return {
    env: { FAKE_DEVICE: path },
    contents() {
      const { log, ...rest } = read();
      return rest;
    },
    /** Each change so far, as `create TYPE ID`. */
    log: () => read().log ?? [],
  };
}
