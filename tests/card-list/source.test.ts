import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { longestRise } from "../../js/patterns/card-list/sequence.ts";
import { parseSource } from "../../js/patterns/card-list/source.ts";

test("JSON and JSON Lines of the same items read the same", () => {
  const items = fc.array(fc.dictionary(fc.string({ unit: "grapheme" }), fc.oneof(fc.string({ unit: "binary" }), fc.integer())));
  fc.assert(
    fc.property(items, fc.constantFrom("\n", "\r\n", "\r", "\n\n"), (data, lineEnd) => {
      expect(parseSource(data.map((item) => JSON.stringify(item)).join(lineEnd), "", true)).toEqual(parseSource(JSON.stringify(data), ""));
    }),
    { seed: 1 },
  );
});

test("no cut-off array is taken for fewer rows", () => {
  const whole = JSON.stringify([{ id: 1 }, { id: 2 }], undefined, 1);
  for (let length = 0; length < whole.length; length++) expect(() => parseSource(whole.slice(0, length), "")).toThrow();
});

test("the rows that stay still are in order, and as many as can be", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7]), (places) => {
      const staying = places.filter((_, index) => longestRise(places).has(index));
      const best = [];
      for (const place of places) best.push(1 + Math.max(0, ...best.filter((_, index) => places[index] < place)));
      expect(staying).toEqual(staying.toSorted((a, b) => a - b));
      expect(staying.length).toBe(Math.max(0, ...best));
    }),
    { seed: 1 },
  );
});
