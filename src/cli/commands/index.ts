import type { Command } from "../command.ts";

/** Each command is loaded only when it runs, since the data source needs none of them. */
export const COMMANDS = new Map<string, { summary: string; load(): Promise<{ command: Command }> }>(
  [
    ["expand", { summary: "write a spec's tables as JSON", load: () => import("./expand.ts") }],
    ["lint", { summary: "check specs, or folders of them", load: () => import("./lint.ts") }],
    [
      "show",
      {
        summary: "fold a spec back into ranges, or draw its front panel",
        load: () => import("./show.ts"),
      },
    ],
    [
      "explain",
      {
        summary: "say which line gave a port each of its settings",
        load: () => import("./explain.ts"),
      },
    ],
    [
      "diff",
      {
        summary: "compare two specs by port, and by Terraform's keys",
        load: () => import("./diff.ts"),
      },
    ],
    [
      "import",
      {
        summary: "write the spec of switches that are already running",
        load: () => import("./import.ts"),
      },
    ],
    [
      "lock",
      {
        summary: "write or check the lock files that let Terraform plan with no Node",
        load: () => import("./lock.ts"),
      },
    ],
    [
      "moved",
      {
        summary: "write the moved blocks that give resources new addresses",
        load: () => import("./moved.ts"),
      },
    ],
    [
      "vendor",
      {
        summary: "copy the script, modules and schemas into a repository",
        load: () => import("./vendor.ts"),
      },
    ],
  ],
);
