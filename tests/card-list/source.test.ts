import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { longestRise } from "../../js/core/values/sequence.ts";
import { parsePairs } from "../../js/patterns/card-list/attributes.ts";
import { compilePath } from "../../js/patterns/card-list/path.ts";
import { kindOf } from "../../js/patterns/card-list/kind.ts";
import { readJson } from "../../js/patterns/card-list/read.ts";
import { countGone } from "../../js/patterns/card-list/rotation.ts";
import { parseSource } from "../../js/patterns/card-list/source.ts";

test("JSON and JSON Lines of the same items read the same", () => {
  const items = fc.array(
    fc.dictionary(
      fc.string({ unit: "grapheme" }),
      fc.oneof(fc.string({ unit: "binary" }), fc.integer()),
    ),
  );
  fc.assert(
    fc.property(items, fc.constantFrom("\n", "\r\n", "\r", "\n\n"), (data, lineEnd) => {
      expect(parseSource(data.map((item) => JSON.stringify(item)).join(lineEnd), "", true)).toEqual(
        parseSource(JSON.stringify(data), ""),
      );
    }),
    { seed: 1 },
  );
});

test("damage to one line of a log costs no other line, wherever it is", () => {
  const reading = { path: "", lang: "en", isGrowing: true, warn() {} };
  const items = Array.from({ length: 6 }, (_, id) => ({ id, name: `Café 花 ${id} 🌱` }));
  const lines = items.map((item) => Buffer.from(JSON.stringify(item)));
  for (const kind of ["lines", "json"] as const)
    for (const [place, line] of lines.entries())
      for (let length = 1; length < line.length; length++)
        for (const piece of [line.subarray(0, length), line.subarray(length)]) {
          const content = Buffer.concat(
            lines.with(place, piece).flatMap((each) => [each, Buffer.from("\n")]),
          );
          expect(readJson({ content, kind }, reading)).toEqual({
            items: items.toSpliced(place, 1),
            skipped: [place + 1],
          });
        }
});

test("a trimmed log is told from a rotated one and from an edited one", () => {
  const gone = (shown: string, fresh: string) =>
    countGone(shown.split(""), fresh.split(""), () => undefined);
  expect([gone("abc", "abcd"), gone("abc", "bcd"), gone("aaab", "aabc")]).toEqual([0, 1, 1]);
  expect([gone("abc", "xy"), gone("abc", ""), gone("abcd", "a")]).toEqual([3, 3, 4]);
  expect([gone("abcd", "abd"), gone("abcd", "axcd")]).toEqual([0, 0]);
});

test("no cut-off array is taken for fewer rows", () => {
  const whole = JSON.stringify([{ id: 1 }, { id: 2 }], undefined, 1);
  for (let length = 0; length < whole.length; length++)
    expect(() => parseSource(whole.slice(0, length), "")).toThrow();
});

test("the rows that stay still are in order, and as many as can be", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7]), (places) => {
      const staying = places.filter((_, index) => longestRise(places).has(index));
      const best = [];
      for (const place of places)
        best.push(1 + Math.max(0, ...best.filter((_, index) => places[index] < place)));
      expect(staying).toEqual(staying.toSorted((a, b) => a - b));
      expect(staying.length).toBe(Math.max(0, ...best));
    }),
    { seed: 1 },
  );
});

test("a fault in JSON is given its line and column", () => {
  expect(() => parseSource('[\n  {"a": 1},\n  {"a": 2,}\n]', "")).toThrow(
    "not valid at line 3, column 11",
  );
  expect(() => parseSource('{"items": [1, ', "")).toThrow("cut off at line 1, column 15");
});

test("a source's kind is that of its name before that of its query", () => {
  const kinds = [
    ["a.json?q=ndjson"],
    ["log?format=ndjson"],
    ["a.CSV?v=2"],
    ["export?format=csv"],
    ["api", "text/csv; charset=utf-8"],
    ["search?q=csv", "application/json"],
  ].map(([url, type]) => kindOf(url, type));
  expect(kinds).toEqual(["json", "lines", "csv", "csv", "csv", "json"]);
});

test("any key can be reached in quotes, and any text is a path that doesn't throw", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (key) => {
      expect(compilePath(`a["${key.replaceAll(/["\\]/g, "\\$&")}"]`)({ a: { [key]: 7 } })).toBe(7);
      expect([undefined, null]).toContain(compilePath(key)(null));
    }),
    { seed: 1 },
  );
});

test("pairs with fields in their text come apart as they were put together", () => {
  const value = fc.constantFrom(
    "name",
    'a["x, y"]',
    "/mugs/{slug}/",
    "{name}, {glaze}",
    "https://example.com/?a={a},{b}",
    "{First Name} (1, 2)",
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom("href", "data-a"), value)), (pairs) =>
      expect(parsePairs(pairs.map((pair) => pair.join(":")).join(", "))).toEqual(pairs),
    ),
    { seed: 1 },
  );
});
