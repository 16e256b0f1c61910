import { posix } from "node:path";
import { define } from "../definition.ts";

const PATH = [{ name: "path", type: "string" }] as const;

/** Only `/` separates names, so that a spec gives the same rows on every system. */
export const PATHS = [
  define({
    name: "basename",
    parameters: PATH,
    description: "The last name in a path.",
    example: ['basename("envs/dev/network.yaml")', '"network.yaml"'],
    body: ([path]) => (path === "" ? "." : posix.basename(path) || "/"),
  }),
  define({
    name: "dirname",
    parameters: PATH,
    description: "The path without its last name.",
    example: ['dirname("envs/dev/network.yaml")', '"envs/dev"'],
    weight: 2,
    body([path]) {
      const folder = posix.normalize(path.slice(0, path.lastIndexOf("/") + 1));
      return folder.length > 1 && folder.endsWith("/") ? folder.slice(0, -1) : folder;
    },
  }),
];
