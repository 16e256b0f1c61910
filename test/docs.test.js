import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { freshPage, pagesIn } from "../scripts/docs/pages.ts";
import { ALL_RULES } from "../src/engine/rules.ts";

const read = (path) => readFileSync(path, "utf8");
const PAGES = ["README.md", "CONTRIBUTING.md", ...pagesIn("docs", "terraform-examples")];

for (const path of [...PAGES, ...pagesIn("test/fixtures")]) {
  test(`${path} shows what the program prints (npm run docs refreshes it)`, () => {
    assert.equal(read(path), freshPage(path));
  });
}

test("each code has an example, which gives that diagnostic and no other", () => {
  const sections = read("docs/reference/diagnostics.md").split(/^### /m).slice(1);
  const found = sections.map((text) => [
    text.split("\n")[0],
    text.match(/(?:error|warning)\[[\w-]+\]/g),
  ]);
  assert.deepEqual(
    found,
    ALL_RULES.map(({ code, severity }) => [code, [`${severity}[${code}]`]]),
  );
});

test("every link in the docs leads to a file, and to a heading in it", () => {
  const anchorsOf = (path) =>
    (read(path).match(/^#+ .*/gm) ?? []).map((line) =>
      line
        .replace(/^#+ |[^\w -]/g, "")
        .toLowerCase()
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) => {
    const prose = read(page).replace(/^(`{3,}).*?^\1$|`[^`\n]+`/gms, "x");
    return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, file, anchor]) => {
        const path = file ? join(dirname(page), file) : page;
        return existsSync(path) && (!anchor || anchorsOf(path).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    );
  });
  assert.deepEqual(broken, []);
});
