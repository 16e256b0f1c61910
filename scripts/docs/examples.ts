// Runs the examples of a Markdown page. A fenced block after a line such as "`switch.yaml`:" is a
// file. In a `console` block, each line that starts with "$ " is run, and its output follows it.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";

/** Captures the name of the file, if any, then the fence, the language and the body. */
export const BLOCK = /(?:^`([^`\n]+)`:\n\n)?^(`{3,})(\w*)\n(.*?)^\2$/gms;

/** The page as it should be: with the output that its commands give now. */
export function withFreshOutput(page: string): string {
  const folder = mkdtempSync(join(tmpdir(), "tf-unfold-docs-"));
  const [bin, cwd] = [join(folder, "bin"), join(folder, "work")];
  mkdirSync(bin);
  mkdirSync(cwd);
  symlinkSync(resolve("test/support/cached-bundle.cjs"), join(bin, "tf-unfold"));
  symlinkSync(resolve("."), join(folder, "tf-unfold"));
  for (const name of ["dist", "terraform-examples"]) symlinkSync(resolve(name), join(cwd, name));
  const env = {
    PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter),
    HOME: folder,
  };

  const run = (command: string): string => {
    const { stdout } = spawnSync("sh", ["-c", `exec 2>&1; ${command}`], {
      cwd,
      env,
      encoding: "utf8",
    });
    return `$ ${command}\n${stdout}${stdout === "" || stdout.endsWith("\n") ? "" : "\n"}`;
  };
  try {
    return page.replace(
      BLOCK,
      (block, file: string | undefined, fence: string, language: string, body: string) => {
        if (file) {
          mkdirSync(dirname(join(cwd, file)), { recursive: true });
          writeFileSync(join(cwd, file), body);
        }
        if (file || language !== "console") return block;
        const commands = body.split("\n").filter((line) => line.startsWith("$ "));
        return `${fence}console\n${commands.map((line) => run(line.slice(2))).join("")}${fence}`;
      },
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
