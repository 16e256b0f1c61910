// Brings the output that the docs and fixtures show up to date: all of them, or the pages named.
import { writeFileSync } from "node:fs";
import { freshPage, pagesIn } from "./docs/pages.ts";

const named = process.argv.slice(2);
for (const path of named.length > 0
  ? named
  : ["README.md", ...pagesIn("docs", "terraform-examples", "test/fixtures")]) {
  writeFileSync(path, freshPage(path));
}
