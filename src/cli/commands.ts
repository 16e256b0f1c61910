import type { Command } from "./command.ts";

/** Each command is loaded only when it runs, since the data source needs none of them. */
export const COMMANDS = new Map<string, { summary: string; load(): Promise<{ command: Command }> }>(
  [
    [
      "expand",
      { summary: "write a spec's tables as JSON", load: () => import("./commands/expand.ts") },
    ],
    [
      "lint",
      { summary: "check specs, or folders of them", load: () => import("./commands/lint.ts") },
    ],
    [
      "vendor",
      {
        summary: "copy the script, modules and schemas into a repository",
        load: () => import("./commands/vendor.ts"),
      },
    ],
  ],
);
