// Values are written by Intl and read back. The result is the value or "can't tell", never another.

import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { readColumn } from "../../js/core/values/column.ts";

const locales =
  "en en-GB en-US en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it pt pt-PT nl sv nb da fi pl cs hu ro ru uk tr el he ar-EG fa hi bn th vi id ja ko zh".split(
    " ",
  );

const numRuns = Number(process.env.RUNS ?? 300);
const gap = fc.constantFrom("", "–", "n/a", "TBD", "auf Anfrage", "?");

/** A text, and the value that it was written for. */
type Written = [text: string, value: number];
type Writer = (lang: string) => fc.Arbitrary<fc.Arbitrary<Written>>;

/** Whole units of 10 to the power, so that nothing is lost to rounding. */
const amounts = (power: number, most = 9) =>
  fc
    .tuple(fc.integer({ min: -(10 ** most), max: 10 ** most }), fc.integer({ min: 0, max: most }))
    .map(([whole, cut]) => Number(`${Math.trunc(whole / 10 ** cut) + 0}e${power}`));

function writing(lang: string, options: Intl.NumberFormatOptions, values: fc.Arbitrary<number>) {
  const format = new Intl.NumberFormat(lang, options);
  return values.map((value): Written => [format.format(value), value]);
}

const signDisplay = fc.constantFrom("auto", "always");
const digits = fc.integer({ min: 0, max: 4 });
const day = 86_400_000;

const writers: Record<string, Writer> = {
  number: (lang) =>
    fc
      .record({ minimumFractionDigits: digits, signDisplay, useGrouping: fc.boolean() })
      .map((options) => writing(lang, options, amounts(-options.minimumFractionDigits))),
  money: (lang) =>
    fc
      .record({
        currency: fc.constantFrom("EUR", "USD", "GBP", "JPY", "CHF", "SEK", "PLN", "BRL", "INR"),
        currencyDisplay: fc.constantFrom("symbol", "narrowSymbol", "code"),
        currencySign: fc.constantFrom("standard", "accounting"),
        minimumFractionDigits: fc.constantFrom(0, 2),
        signDisplay,
      })
      .map((options) =>
        writing(lang, { style: "currency", ...options }, amounts(-options.minimumFractionDigits)),
      ),
  percent: (lang) =>
    fc
      .record({ minimumFractionDigits: digits, signDisplay })
      .map((options) =>
        writing(
          lang,
          { style: "percent", ...options },
          amounts(-2 - options.minimumFractionDigits, 6),
        ),
      ),
  "short form": (lang) =>
    fc.constantFrom({}, { style: "currency", currency: "EUR" }).map((options) =>
      writing(
        lang,
        { notation: "compact", maximumSignificantDigits: 2, ...options },
        fc
          .tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 0, max: 11 }))
          .map(([lead, power]) => lead * 10 ** power),
      ),
    ),
  date: (lang) =>
    fc.constantFrom(undefined, "short", "medium", "long", "full").map((dateStyle) => {
      const format = new Intl.DateTimeFormat(lang, { dateStyle, timeZone: "UTC" });
      return fc
        .integer({ min: 7000, max: 22_000 })
        .map((days): Written => [format.format(days * day), days * day]);
    }),
  "clock time": (lang) =>
    fc
      .record({ hour12: fc.boolean(), timeStyle: fc.constantFrom("short", "medium") })
      .map(({ hour12, timeStyle }) => {
        const format = new Intl.DateTimeFormat(lang, {
          hourCycle: hour12 ? "h12" : "h23",
          timeStyle,
          timeZone: "UTC",
        });
        // Finnish “9.30” is a number to anyone who doesn't know the column.
        const write = (minutes: number) =>
          format.format(minutes * 60_000).replace(/(?<=\d)\.(?=\d)/g, ":");
        return fc.nat(1439).map((minutes): Written => [write(minutes), minutes * 60]);
      }),
  duration: (lang) =>
    fc.constantFrom("long", "short", "narrow").map((unitDisplay) => {
      const write = (unit: string, count: number) =>
        new Intl.NumberFormat(lang, { style: "unit", unit, unitDisplay }).format(count);
      return fc
        .tuple(fc.integer({ min: 3, max: 99 }), fc.integer({ min: 3, max: 59 }))
        .map(([hours, minutes]): Written => [
          `${write("hour", hours)} ${write("minute", minutes)}`,
          hours * 3600 + minutes * 60,
        ]);
    }),
};

/** Short forms and the names of months and units mean nothing without their language. */
const needsNoLanguage = ["number", "money", "percent"];

for (const [name, writer] of Object.entries(writers)) {
  test(`a ${name} in any of ${locales.length} locales is read as itself, or not at all`, () => {
    const gaps = gap.map((text): Written => [text, NaN]);
    const columns = fc.constantFrom(...locales).chain((lang) =>
      fc.record({
        lang: needsNoLanguage.includes(name) ? fc.constantFrom(lang, undefined) : fc.constant(lang),
        cells: writer(lang).chain((cell) =>
          fc.array(fc.oneof({ arbitrary: cell, weight: 4 }, gaps), { minLength: 1, maxLength: 8 }),
        ),
      }),
    );
    let written = 0;
    let read = 0;
    const wrong: string[] = [];
    for (const { lang, cells } of fc.sample(columns, { seed: 1, numRuns })) {
      const texts = cells.map(([text]) => text);
      const column = readColumn(texts, lang);
      // A word that it doesn't know is given back as the unit, so the figure is not passed off as the value.
      const values = column.kind === "measure" ? [] : column.values;
      cells.forEach(([text, value], place) => {
        const found = values[place] ?? NaN;
        if (!Number.isNaN(value)) written++;
        if (found === value) read++;
        else if (!Number.isNaN(found))
          wrong.push(`${lang}: ${text} as ${found} in ${texts.join("|")}`);
      });
    }
    if (process.env.RUNS) console.log(name, written, read, wrong.length);
    expect(wrong.slice(0, 10)).toEqual([]);
    // A reader that could never tell would pass the test above.
    expect(read / written).toBeGreaterThan(0.8);
  });
}

test("any text gives one value or gap for each cell", () => {
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.stringMatching(/^[\d.,:/ $%kMhsT()-]{0,12}$/),
  );
  fc.assert(
    fc.property(fc.array(text), fc.constantFrom(...locales, undefined, "tlh"), (texts, lang) => {
      expect(readColumn(texts, lang)).toMatchObject({
        texts,
        values: texts.map(() => expect.any(Number)),
      });
    }),
    { seed: 1, numRuns },
  );
});
