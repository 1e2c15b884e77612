import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { readCsv } from "../../js/patterns/card-list/csv/index.ts";
import { splitRows } from "../../js/patterns/card-list/csv/split.ts";
import { compilePath } from "../../js/patterns/card-list/path.ts";

function read(content: string | Uint8Array, lang?: string, isGrowing = false) {
  const warnings: string[] = [];
  const rows = readCsv(
    { content, kind: "csv" },
    { path: "", lang, isGrowing, warn: (problem) => warnings.push(problem) },
  );
  return { rows: rows.map((row) => Object.fromEntries(Object.entries(row))), warnings };
}

const clean =
  'Id,Name,Price,Made,Sold\n007,"Café, ""big""",1234.50,2031-04-13,TRUE\n12345678901234567890,Mug,9.5,2031-05-04,FALSE\n';
const expected = [
  { Id: "007", Name: 'Café, "big"', Price: "1234.50", Made: "2031-04-13", Sold: "TRUE" },
  { Id: "12345678901234567890", Name: "Mug", Price: "9.5", Made: "2031-05-04", Sold: "FALSE" },
];
const german =
  'Id;Name;Price;Made;Sold\r\n007;"Café, ""big""";1.234,50;13.04.2031;WAHR\r\n12345678901234567890;Mug;9,5;04.05.2031;FALSCH\r\n';

const savings = {
  clean,
  "with a byte-order mark": Buffer.from(`\uFEFF${clean}`),
  "by a German Excel": Buffer.from(german, "latin1"),
  "as Unicode text": Buffer.from(`\uFEFF${german.replaceAll(";", "\t")}`, "utf16le"),
  "on an old Mac": Buffer.from(clean.replaceAll("\n", "\r").replace("é", "\u008E"), "latin1"),
  "in America": clean
    .replace("1234.50", '"1,234.50"')
    .replace("2031-04-13", "4/13/31")
    .replace("2031-05-04", "5/4/31"),
  "with a separator line": `sep=;\n${german}`,
  "under a title, with empty rows and columns": `"Prices, spring",,,,,,\nSaved:,today,,,,,\n,,,,,,\n${clean.replaceAll("\n", ",,\n,,,,,,\n")}\n\n`,
  "in a Markdown fence": `\`\`\`csv\n${clean}\`\`\`\n`,
  "with a row of units, and dashes for none": clean.replace("\n", "\n-,,€,–,\n"),
  "with a row of units": clean.replace("\n", "\n,,€,(day),\n"),
  "with full-width digits": clean.replace("1234.50", "１２３４．５０"),
  "with months by name": clean
    .replace("2031-04-13", "13 Apr 2031")
    .replace("2031-05-04", '"Sunday, May 4, 2031"'),
  "typed with spaces": clean.replace("007,", '="007" , ').replace("Id,Name", " Id , Name "),
};

for (const [name, content] of Object.entries(savings))
  test(`a sheet ${name} gives the same rows`, () =>
    expect(read(content)).toEqual({ rows: expected, warnings: [] }));

test("what could be read two ways is settled by the language, or stays with a warning", () => {
  const first = (text: string, lang?: string) =>
    ((found) => [found.rows[0].b, found.warnings.length])(read(text, lang));
  expect([
    first('a,b\nx,"1,234"'),
    first('a,b\nx,"1,234"', "en"),
    first("a;b\nx;1,234", "de"),
    first("a;b\nx;1,234", "en"),
  ]).toEqual([
    ["1,234", 1],
    ["1234", 0],
    ["1.234", 0],
    ["1,234", 1],
  ]);
  expect(["en", "en-GB", "en-US", "fr"].map((lang) => first("a,b\nx,03/04/2031", lang))).toEqual([
    ["03/04/2031", 1],
    ["2031-04-03", 0],
    ["2031-03-04", 0],
    ["2031-04-03", 0],
  ]);
  expect(first("a;b\n2,5;1.500", "en")).toEqual(["1500", 0]);
  expect(read("a,b\nx,03/04/2031", "en").warnings[0]).toContain('column "b"');
});

test("codes that look like figures, and one column of anything, stay as they are", () => {
  for (const value of ["1.10", "1.2.10", "192.168.100.200", "555 123 456", "+44 20 7946", "€1,200"])
    expect(read(`a;b\nx;${value}`, "de").rows[0].b).toBe(value);
  expect(read("Price\n1,5\n2,25").rows).toEqual([{ Price: "1.5" }, { Price: "2.25" }]);
  expect(read("Name\nMug, blue\nJug").rows).toEqual([{ Name: "Mug, blue" }, { Name: "Jug" }]);
});

for (const [lang, date] of [
  ["en", "04-Mar-31"],
  ["de", "4. März 2031"],
  ["de", "04. Mrz 31"],
  ["fr", "mardi 4 mars 2031"],
  ["es", "martes, 4 de marzo de 2031"],
  ["pl", "4 marca 2031"],
  ["ru", "4 марта 2031 г."],
  ["ja", "2031年3月4日"],
]) {
  test(`${date} is a date in ${lang}`, () =>
    expect(read(`a;b\nx;${date}`, lang).rows[0].b).toBe("2031-03-04"));
}

test("words that only look like dates, units or wide figures stay", () => {
  for (const value of ["4 Mayors 2031", "Route 66, 1926", "31 Feb 2031", "第１章"])
    expect(read(`a;b\nx;${value}`, "en").rows[0].b).toBe(value);
  for (const text of [
    "Size,Count\nm,\nl,2",
    "Name,Price\nMug,€\nJug,2",
    "Price\n%\n2",
    "Profit,Tax\n(120),(30)\n400,80",
  ])
    expect(read(text).rows).toHaveLength(2);
});

test("a short header is kept above rows with notes, and a title is not taken for one", () => {
  for (const [text, firstHeading, count] of [
    ["name,size,colour\nMug,S,red,new\nJug,M,blue,old", "name", 2],
    ["name,price,size\nMug,1,S\nJug,2,M,old\nPot,3,M,new\nCup,3,M,new", "name", 4],
    ["Report,Spring\nName,10 km,21 km\nA,1,2\nB,3,4", "Name", 2],
    ["Prices, spring\nName,Colour,Size\nA,red,S", "Name", 1],
  ] as const) {
    const { rows } = read(text, "en");
    expect([Object.keys(rows[0])[0], rows.length]).toEqual([firstHeading, count]);
  }
});

test("a code page is taken from the language", () => {
  const bytes = Uint8Array.from([97, 10, 0xca, 0xf0, 0xf3, 0xe6, 0xea, 0xe0]);
  expect([read(bytes, "ru"), read(bytes, "en").warnings.length]).toEqual([
    { rows: [{ a: "Кружка" }], warnings: [] },
    1,
  ]);
});

test("a heading is found whatever its case and spacing, and none is lost", () => {
  const [row] = readCsv(
    { content: "First  Name,__proto__,,Size,Size\na,b,c,d,e", kind: "csv" },
    { path: "", lang: "en", warn: () => {} },
  );
  expect(
    [
      "First Name",
      "first_name",
      "firstName",
      '["FIRST NAME"]',
      "__proto__",
      "Column 3",
      "Size 2",
      "toString",
    ].map((path) => compilePath(path)(row)),
  ).toEqual(["a", "a", "a", "a", "b", "c", "e", undefined]);
});

test("a broken file says why, and a growing one waits for its last line", () => {
  for (const [content, cause] of [
    ['a,b\n1,2\n3,"x\n4,5', "line 3"],
    ["<!DOCTYPE html>", "HTML"],
    [Buffer.from("PK\u0003\u0004"), "workbook"],
    [" \n", "empty"],
    [`a\n${"1\n".repeat(100_001)}`, "100,000"],
  ] as const) {
    expect(() => read(content)).toThrow(cause);
  }
  for (const end of ["3", '3,"x', ""])
    expect(read(`a,b\n1,2\n${end}`, "en", true).rows).toEqual([{ a: "1", b: "2" }]);
});

test("a quote closes a cell only where the cell ends", () => {
  const rowsOf = (text: string) => splitRows(text, ",", 10).rows;
  expect(rowsOf('"a,\nb","say ""hi"""\n\n5" nail,"x" y" ,\n"last" ')).toEqual([
    ["a,\nb", 'say "hi"'],
    ['5" nail', 'x" y', ""],
    ["last"],
  ]);
  expect(splitRows('a\n"b" ', ",", 10).unclosedAt).toBeUndefined();
  expect(splitRows('a\n"b,c', ",", 10)).toEqual({ rows: [["a"], ["b,c"]], unclosedAt: 2 });
});

test("any table of words comes back whole, with any separator and line end", () => {
  const cell = fc.stringMatching(/^x[a-z ,;|"\n\t]{0,6}y$/);
  const table = fc.integer({ min: 2, max: 5 }).chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 6,
    }),
  );
  fc.assert(
    fc.property(
      table,
      fc.constantFrom(",", ";", "\t"),
      fc.constantFrom("\n", "\r\n"),
      (rows, separator, lineEnd) => {
        const quote = (text: string) =>
          text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const text = [rows[0].map((_, column) => `h${column}`), ...rows]
          .map((row) => row.map(quote).join(separator))
          .join(lineEnd);
        expect(read(text).rows.map((row) => Object.values(row))).toEqual(rows);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("any bytes give rows or a plain error", () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.uint8Array(), fc.stringMatching(/^[a1,;."\n\t /-]{0,40}$/)),
      (content) => {
        try {
          expect(read(content, "en").rows).toBeInstanceOf(Array);
        } catch (error) {
          expect(error.message).toMatch(/^(the file|a quote|it is)/);
        }
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
