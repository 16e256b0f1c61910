import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { positionAt } from "../../src/core/source.ts";
import { run, tablesOf } from "../support/engine.js";

const specFor = (options) => ({
  load: { sheet: { file: "a.csv", ...options } },
  tables: { t: { each: "_ in [0]", value: "${sheet}" } },
});
const read = async (content, options) =>
  (await tablesOf(specFor(options), { files: { "a.csv": content } })).t[0];

/** The one error of a file, as `code line:column`, with its message and hint. */
async function errorIn(content, options) {
  const { result, diagnostics } = await run(specFor(options), { files: { "a.csv": content } });
  assert.deepEqual([result, diagnostics.length], [undefined, 1]);
  const [{ code, at, message, hint }] = diagnostics;
  const { line, column } = positionAt(at.source, at.start);
  return [`${code} ${line}:${column}`, `${message}. ${hint}`];
}

const CLEAN = 'name,rack,note\nweb,007,"two\nlines"\nZürich,1.10,"19"" rack – 5 €"\n';
const ROWS = [
  { name: "web", rack: "007", note: "two\nlines" },
  { name: "Zürich", rack: "1.10", note: '19" rack – 5 €' },
];
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const split = (delimiter) => CLEAN.replaceAll(",", delimiter);

for (const [title, content] of Object.entries({
  cleanly: CLEAN,
  "with a byte-order mark": `\ufeff${CLEAN}`,
  "as UTF-16 with tabs": utf16(split("\t")),
  "as UTF-16BE": utf16(CLEAN).swap16(),
  "as Windows-1252": Buffer.from(CLEAN.replace("–", "\x96").replace("€", "\x80"), "latin1"),
  "in NFD": CLEAN.normalize("NFD"),
  "with semicolons": split(";"),
  "with pipes": split("|"),
  "with a sep= line": `\ufeffsep=^\r\n${split("^")}`,
  "with CRLF": CLEAN.replaceAll("\n", "\r\n"),
  "with CR": CLEAN.replaceAll("\n", "\r"),
  "with no last newline": CLEAN.trimEnd(),
  "with empty rows": `\n,,\n${CLEAN.replace("Zürich", "\n,,\n  \nZürich")},,\n\n`,
  "with trailing empty columns": CLEAN.replace(/(note|")\n/g, "$1,,\n"),
  "with a leading empty column": CLEAN.replace(/^(?!lines)(?=.)/gm, ","),
  "under a title": `Hosts by rack\n${CLEAN}`,
  "under a title as wide as the table": `Hosts;;\n;;\n${split(";")}`,
  "under a title that holds the delimiter": `"Hosts, March"\n\n${CLEAN}`,
  "with spaces around the header's names": CLEAN.replace("name,rack,note", " name , rack,note "),
  "with a space after each comma": split(", "),
  "with a space after each comma but those before a quote": CLEAN.replace(/,(?!")/g, ", "),
})) {
  test(`a CSV file saved ${title} gives the same rows`, async () => {
    assert.deepEqual(await read(content), ROWS);
  });
}

test("cells stay as typed, whatever the other rows hold", async () => {
  assert.deepEqual(await read('a,b,__proto__\n x ,TRUE,19" rack\n,null,${1}\n'), [
    { a: " x ", b: "TRUE", ["__proto__"]: '19" rack' },
    { a: "", b: "null", ["__proto__"]: "${1}" },
  ]);
  for (const rest of ["", "3,4\n"])
    assert.deepEqual((await read(`a, b\n1, 2\n${rest}`))[0], { a: "1", b: "2" });
});

test("a row is a map like any other to every function", async () => {
  const uses = ["keys(r)", "values(r)", "length(r)", "jsonencode(r)", "merge(r, {c = 1})"];
  const more = ["deepmerge(r, r)", "unfold(r)", "toset([r, r])", '{a = "2", b = "1"} == r'];
  const value = [...uses, ...more, "[for k, v in r : k]"].map((use) => `\${${use}}`);
  const tables = { t: { each: "r in sheet", key: "k", value } };
  const files = { "a.csv": "b,,a\n1,,2\n" };
  assert.deepEqual(
    await tablesOf({ load: { sheet: "a.csv" }, tables }, { files }),
    await tablesOf({ sheet: [{ b: "1", a: "2" }], tables }),
  );
});

test("a header alone, one column, and another delimiter inside cells are read as they are", async () => {
  assert.deepEqual(await read("a,b\n"), []);
  assert.deepEqual(await read("name\nweb\n\ndb\n"), [{ name: "web" }, { name: "db" }]);
  assert.deepEqual(await read("a;b\n1,5;x,y\n"), [{ a: "1,5", b: "x,y" }]);
});

test("any cells come back, with quotes only where they are needed or everywhere", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;"\né'), maxLength: 4 });
  const plain = fc.string({ unit: fc.constantFrom(..."ab é"), maxLength: 3 });
  const rows = fc.oneof(
    ...[cell, plain].map((part) => fc.array(fc.tuple(part, part), { maxLength: 4 })),
  );
  return fc.assert(
    fc.asyncProperty(
      rows,
      fc.boolean(),
      fc.constantFrom("\n", "\r\n"),
      async (pairs, always, end) => {
        const write = (text) =>
          always || /[,;"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const lines = [["id", "a", "b"], ...pairs.map((pair, id) => [`${id}`, ...pair])];
        const content = lines.map((cells) => cells.map(write).join(",") + end).join("");
        assert.deepEqual(
          await read(content),
          pairs.map(([a, b], id) => ({ id: `${id}`, a, b })),
        );
      },
    ),
    { seed: 1252, numRuns: 100 },
  );
});

test("what is ambiguous names the option that settles it", async () => {
  const [polish, russian] = ["name\n\xa3\xf3d\x9f\n", "name\n\xcc\xee\xf1\xea\xe2\xe0\n"];
  for (const [content, place, option, rows] of [
    ["a,b;c\n1,2;3\n", "csv-ambiguous 1:1", { delimiter: ";" }, [{ "a,b": "1,2", c: "3" }]],
    [
      "Hosts\nname,site\nweb,lab\n",
      "csv-ambiguous 1:1",
      { header_row: 2 },
      [{ name: "web", site: "lab" }],
    ],
    ["Hosts\n\nname\nweb\n", "csv-ambiguous 1:1", { header_row: 3 }, [{ name: "web" }]],
    ["# hosts, by site\na,b\n1,2\n", "csv-ambiguous 1:1", { header_row: 2 }, [{ a: "1", b: "2" }]],
    ["name,\nweb,\ndb,old\nmq,\n", "csv-header 1:6", { header_row: 3 }, [{ db: "mq", old: "" }]],
    [
      "Made,today,\na,b,c\n1,2,3\n",
      "csv-header 1:12",
      { header_row: 2 },
      [{ a: "1", b: "2", c: "3" }],
    ],
    [
      Buffer.from(polish, "latin1"),
      "encoding 2:1",
      { encoding: "windows-1250" },
      [{ name: "Łódź" }],
    ],
    [
      Buffer.from(russian, "latin1"),
      "encoding 2:1",
      { encoding: "windows-1251" },
      [{ name: "Москва" }],
    ],
    [
      Buffer.from("name\n\x83\x43\x83\x57\n", "latin1"),
      "encoding 2:1",
      { encoding: "shift_jis" },
      [{ name: "イジ" }],
    ],
    [
      Buffer.from("name\n\xb8\xe8\xbf\xe2\n", "latin1"),
      "encoding 2:1",
      { encoding: "euc-kr" },
      [{ name: "멱욋" }],
    ],
  ]) {
    const [found, text] = await errorIn(content);
    assert.equal(found, place);
    assert.match(text, new RegExp(Object.keys(option)[0]));
    assert.deepEqual(await read(content, option), rows);
  }
});

test("a broken file is an error on its line", async () => {
  for (const [content, place, cause] of [
    ["a,b, a\n1,2,3\n", "csv-header 1:5", /two columns are named "a"/],
    ["a,,c\n1,2,3\n", "csv-header 1:3", /column 2 has data but no name/],
    ["a,b\n1,2\na,b\n", "csv-header 3:1", /repeats the header/],
    ['a,b\n"1\n1",2\n3\n', "csv-ragged-row 4:1", /has 1 cell, but the header on line 1 has 2/],
    ["a,b\r\n1,2\r\n\r\n3,4,5\r\n", "csv-ragged-row 4:1", /has 3 cells/],
    ["a,b\n1,2\nx, y,\n", "csv-ragged-row 3:1", /has 3 cells/],
    [`a,b\n${"1,2,3\n".repeat(9)}`, "csv-ragged-row 2:1", /8 more rows differ/],
    ['a,b\né,2\n3,"4\n5,6\n', "csv-syntax 3:3", /never closed/],
    ['a,b\n1,2\n3,"4"x\n', "csv-syntax 3:3", /text follows the closing quote/],
    ['a,b\n1,2\n3, "4"\n', "csv-syntax 3:3", /a space stands before/],
    ["```csv\na,b\n1,2\n```\n", "csv-syntax 1:1", /Markdown code fence/],
    ["a,b\n<<<<<<< HEAD\n1,2\n", "merge-conflict 2:1", /marker/],
    ["\n,,\n", "empty-file 1:1", /header row/],
  ]) {
    const [found, text] = await errorIn(content);
    assert.equal(found, place, content);
    assert.match(text, cause);
  }
});
