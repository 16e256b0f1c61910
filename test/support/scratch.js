import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

let parent;

/** A new folder outside the checkout that holds `files` (path -> content), removed at exit. */
export function scratch(files = {}) {
  if (!parent) {
    parent = realpathSync(mkdtempSync(join(tmpdir(), "tf-unfold-")));
    process.on("exit", () => rmSync(parent, { recursive: true, force: true }));
  }
  const folder = mkdtempSync(join(parent, "case-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The folder `terraform-examples/<name>`, holding `files` too, in a scratch copy of the project. */
export function scratchExample(name, files = {}) {
  const copy = scratch();
  for (const part of ["dist", "terraform-examples"]) {
    const filter = (path) => !/\.terraform|\.tfstate/.test(path.slice(ROOT.length));
    cpSync(join(ROOT, part), join(copy, part), { recursive: true, filter });
  }
  const folder = join(copy, "terraform-examples", name);
  writeFiles(folder, files);
  return folder;
}
