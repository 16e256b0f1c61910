import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { faultsOf } from "../support/engine.js";
import { loadSheet } from "./sheet.js";

const lines = (text) => `${text.split(" / ").join("\n")}\n`;
const WEB = [{ name: "web", enabled: "yes" }];

for (const format of [1, 2]) {
  test(`format ${format}: a sheet that breaks its own header is an error`, async () => {
    for (const [sheet, error, cause] of [
      ["name, / web, / db, / , / Total,2", "csv-header 1", /column 2 has data but no name/],
      ["name; / web; / db; / ; / Total;two", "csv-header 1", /column 2 has data but no name/],
      ["Host name, / web 1, / , / Total,1", "csv-header 1", /column 2 has data but no name/],
      ["name, / web, / db,retired / mq,", "csv-header 1", /column 2 has data but no name/],
      ["name,site, / web,a, / db,b,ask Kim", "csv-header 1", /column 3 has data but no name/],
      ["name,enabled / web;yes", "csv-ragged-row 2", /has 1 cell, but the header on line 1 has 2/],
      [`Host name;on${" / web,yes".repeat(9)}`, "csv-ragged-row 2", /8 more rows differ/],
      ["name / web / db,old / mq", "csv-ragged-row 3", /has 2 cells/],
      [
        "Hosts, May / name,site,rack / web,a,1".concat(" / db,b,2".repeat(5)),
        "csv-ragged-row 2",
        /header_row: 2/,
      ],
      ["All hosts / name;site / web;a / db;b / 2 hosts", "csv-ragged-row 5", /has 1 cell/],
      ["name / web / name / db", "csv-header 3", /repeats the header/],
      ["name / web / \ufeffname / db", "csv-header 3", /repeats the header/],
    ]) {
      const { rows, said, text } = await loadSheet(lines(sheet), { format, names: "name" });
      assert.deepEqual([rows, said], [undefined, [`error ${error}`]], sheet);
      assert.match(text, cause);
    }
  });

  test(`format ${format}: header_row lets a lone column have a value that equals its name`, async () => {
    const [lone, wide] = [lines("user / admin / user"), lines("a,b / 1,2 / a,b")];
    const options = { header_row: 1 };
    assert.match((await loadSheet(lone, { format })).text, /set header_row: 1 under load/);
    const { rows, said } = await loadSheet(lone, { format, options });
    assert.deepEqual([rows, said], [[{ user: "admin" }, { user: "user" }], []]);
    assert.deepEqual((await loadSheet(wide, { format, options })).said, ["error csv-header 3"]);
  });

  test(`format ${format}: a recipe that names a column confirms the header`, async () => {
    for (const [sheet, expected] of [
      ["Hosts / name,enabled / web,yes", WEB],
      ["Hosts, January / name;enabled / web;yes", WEB],
      ['"Hosts, January", / , / name,enabled / web,yes', WEB],
      ["sheet / name,enabled / web,yes", WEB],
      ["Hosts; / Made in May; / name;enabled", []],
      ["name / a;b / c / d;e", [{ name: "a;b" }, { name: "c" }, { name: "d;e" }]],
      ["name / 80;443 / 22;2222", [{ name: "80;443" }, { name: "22;2222" }]],
      ["name, enabled / web,yes", WEB],
      ["name / web; / db;", [{ name: "web" }, { name: "db" }]],
    ]) {
      const { rows, said } = await loadSheet(lines(sheet), { format, names: "name" });
      assert.deepEqual([rows, said], [expected, []], sheet);
    }
  });

  test(`format ${format}: a header in doubt is reported, with the header_row of both readings`, async () => {
    for (const [sheet, names, line, expected] of [
      [
        "Allowed ports / 80;443 / 22;2222",
        undefined,
        1,
        [{ "Allowed ports": "80;443" }, { "Allowed ports": "22;2222" }],
      ],
      ["Hosts, January / name,enabled / web,yes", "enabled", 2, WEB],
      ["Hosts, January / name,enabled / web,yes", undefined, 2, WEB],
      ["Exported,2026-01-02 / name,enabled / web,yes", "enabled", 2, WEB],
      ["Hosts / name / web", "name", 2, [{ name: "web" }]],
      [
        "Stages used / prod;dev / prod;test",
        "prod",
        1,
        [{ "Stages used": "prod;dev" }, { "Stages used": "prod;test" }],
      ],
    ]) {
      const { said, text } = await loadSheet(lines(sheet), { format, names });
      assert.deepEqual(said, ["warning csv-title 1"], sheet);
      assert.match(text, /header_row: 1\b/);
      assert.match(text, /header_row: 2\b/);
      const settled = await loadSheet(lines(sheet), { format, options: { header_row: line } });
      assert.deepEqual([settled.rows, settled.said], [expected, []], sheet);
    }
  });

  test(`format ${format}: a final Ctrl-Z is dropped`, async () => {
    for (const end of ["\x1a", "\r\n\x1a", "\r\n\x1a\r\n"])
      assert.deepEqual((await loadSheet(`name\r\nweb${end}`, { format })).rows, [{ name: "web" }]);
  });
}

test("format 1 has no warning for a title above a header that is evidently one", async () => {
  for (const sheet of [
    "All hosts / name,dns1 / web,a",
    "Hosts;; / a;b;c / x;y;z",
    "Hosts /  / a;b / x;y",
  ]) {
    assert.deepEqual((await loadSheet(lines(sheet), { format: 1 })).said, [], sheet);
    assert.deepEqual((await loadSheet(lines(sheet))).said, ["warning csv-title 1"], sheet);
  }
  const named = await loadSheet(lines("All hosts / web,a / db,b"), {
    format: 1,
    names: "All hosts",
  });
  assert.deepEqual(named.said, ["warning csv-title 1"]);
});

test("a guess is a warning in format 2, and an error that can be silenced in format 1", async () => {
  const bytes = (text) => Buffer.from(text, "latin1");
  for (const [content, error, warning, expected] of [
    ["Hosts\nname,enabled\nweb,yes\n", "csv-ambiguous 1", "csv-title 1", WEB],
    ["a;b, c\n1;2,5\n", "csv-ambiguous 1", "csv-delimiter 1", [{ a: "1", "b, c": "2,5" }]],
    [
      bytes("city\rK\x9aln \xd0 Gen\x8fve\r"),
      "encoding 2",
      "csv-encoding 2",
      [{ city: "Köln – Genève" }],
    ],
    [bytes("size\n5 m\xb3s\n"), "encoding 2", "csv-encoding 2", [{ size: "5 m³s" }]],
  ]) {
    const [old, now] = [await loadSheet(content, { format: 1 }), await loadSheet(content)];
    assert.deepEqual([old.rows, old.said], [undefined, [`error ${error}`]]);
    assert.deepEqual([now.rows, now.said], [expected, [`warning ${warning}`]]);
    for (const [format, said] of [
      [1, error],
      [2, warning],
    ]) {
      const silenced = await loadSheet(content, { format, ignore: said.split(" ")[0] });
      assert.deepEqual([silenced.rows, silenced.said], [expected, []]);
    }
  }
});

test("format 2 names a second code page where it gives other words", async () => {
  for (const [word, western, encoding, other] of [
    ["Ko\xe8evje", "Koèevje", "windows-1250", "Kočevje"],
    ["Eski\xfeehir", "Eskiþehir", "windows-1250", "Eskiţehir"],
    ["K\x9aln", "Kšln", "macintosh", "Köln"],
    ["Espa\x96a", "Espa–a", "macintosh", "España"],
  ]) {
    const content = Buffer.from(`city\r\n${word}\r\n`, "latin1");
    const { rows, said, text } = await loadSheet(content);
    assert.deepEqual([rows, said], [[{ city: western }], ["warning csv-encoding 2"]]);
    assert.ok(text.includes(`as ${encoding} it is "${other}"`), text);
    const settled = await loadSheet(content, { options: { encoding } });
    assert.deepEqual([settled.rows, settled.said], [[{ city: other }], []]);
    assert.deepEqual((await loadSheet(content, { format: 1 })).said, []);
  }
  const german = await loadSheet(Buffer.from("city\r\nK\xf6ln \x96 Z\xfcrich\r\n", "latin1"));
  assert.deepEqual([german.rows, german.said], [[{ city: "Köln – Zürich" }], []]);
});

test("whichever rows a sheet has, each of them is read", () => {
  const cell = fc.constantFrom("web", "db 1", "80;443", "a,b", "a|b", "1,5", "Total", "", '19"');
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("", "Hosts by site", "Hosts, January"),
      fc.array(fc.tuple(cell, cell), { maxLength: 4 }),
      async (delimiter, title, pairs) => {
        const write = (text) =>
          text.includes(delimiter) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
        const body = pairs.map((pair, id) => [`h${id}`, ...pair]);
        const content = [[title, "", ""], ["name", "a", "b"], ...body]
          .map((cells) => `${cells.map(write).join(delimiter)}\r\n`)
          .join("");
        const { rows, said } = await loadSheet(content, { names: "name" });
        assert.deepEqual([rows, said], [body.map(([name, a, b]) => ({ name, a, b })), []]);
      },
    ),
    { seed: 1252, numRuns: 150 },
  );
});

test("a line that is no data is reported until a recipe contains its label", async () => {
  for (const label of [
    "Total",
    "Subtotal",
    "Total (EUR)",
    "Total hosts: 1",
    "(1 row)",
    "---",
    "# db",
  ]) {
    const sheet = lines(`id,name,size / 1,web,20 / ,${label},20 / ,, / 2,db,5`);
    assert.deepEqual((await loadSheet(sheet)).said, ["warning csv-stray-row 3"], label);
    assert.deepEqual(
      (await loadSheet(sheet, { names: label, options: { header_row: 1 } })).said,
      [],
      label,
    );
    assert.deepEqual((await loadSheet(sheet, { format: 1 })).said, [], label);
  }
  const names = lines("name / total-eu / Total Energies / summit / #general / - / (none)");
  assert.deepEqual((await loadSheet(names)).said, []);
});

test("a long sheet is read whole, and its broken quote found, wherever its cells break lines", async () => {
  const notes = Array.from({ length: 60 }, (_, i) => `é${i}${"\n,".repeat(i * i * 3)}`);
  for (const end of ["\n", "\r\n", "\r"]) {
    const sheet = `name,note\n${notes.map((note) => `a,"${note}"\n`).join("")}`;
    const { rows, said } = await loadSheet(sheet.replaceAll("\n", end));
    assert.deepEqual([rows.map(({ note }) => note), said], [notes, []]);
    const broken = await loadSheet(`${sheet}b,"open\n`.replaceAll("\n", end));
    assert.deepEqual(broken.said, [`error csv-syntax ${sheet.split("\n").length}`]);
  }
});

test("format 2 reports a cell's stray space where it becomes part of a key", async () => {
  const files = { "a.csv": lines("name,note / web ,a / db, b  / \u00a0mq,c") };
  const faults = (marker, key) =>
    faultsOf(`${marker}load: {hosts: a.csv}\ntables: {t: {each: h in hosts, key: "\${${key}}"}}`, {
      files,
    });
  assert.deepEqual(await faults("tf-unfold: 2\n", "h.name"), [
    "padded-key a.csv:2 web ,a",
    "padded-key a.csv:4 \u00a0mq,c",
  ]);
  assert.deepEqual(await faults("tf-unfold: 2\n", "trimspace(h.name)"), []);
  assert.deepEqual(await faults("", "h.name"), []);
});
