import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { parseDuration } from "../../js/patterns/time/duration.ts";
import { day, parseMoment } from "../../js/core/values/moments.ts";
import { wordTime } from "../../js/patterns/time/phrase.ts";

test("a spreadsheet's count of days is a day or a reading of the clock", () => {
  expect(["47972", "47972.75"].map((serial) => parseMoment(serial))).toEqual([
    { kind: "date", date: new Date("2031-05-04") },
    { kind: "local", date: new Date("2031-05-04T18:00Z") },
  ]);
});

test("the moments that programs print are read", () => {
  const forms = [
    "2031-05-04 21:10:05 +0200",
    "2031-05-04 19:10:05 +0000 UTC",
    "2031-05-04 19:10:05+00",
    "2031-05-04 19:10:05 UTC",
    "Sun, 04 May 2031 21:10:05 +0200",
    "4 May 2031 15:10:05 EDT",
    "1935688205",
    "1935688205000",
  ];
  expect(forms.map((form) => parseMoment(form)?.date.toJSON())).toEqual(
    forms.map(() => "2031-05-04T19:10:05.000Z"),
  );
});

test("a duration may be a clock, or have a fraction", () => {
  expect(["1:30:00", "PT1.5H", "90m"].map((value) => wordTime(value, "duration", "en")[0])).toEqual(
    ["1 hr, 30 min", "1 hr, 30 min", "90 min"],
  );
});

test("a zone moves a moment, and is named after a time", () => {
  const shown = (value, format, zone) =>
    `${wordTime(value, format, "en-GB", zone)}`.split(/,(?=\w)/)[0];
  expect([
    shown("2031-05-04T22:10Z", "time", "Europe/Paris"),
    shown("2031-05-04T22:10Z", "date", "Europe/Paris"),
    shown("2031-05-04T22:10", "time", "UTC"),
  ]).toEqual(["00:10 CEST", "5 May 2031", "22:10 UTC"]);
  expect(wordTime("2031-05-04T22:10Z", "time", "en", "Mars/Olympus")).toContain("is not valid");
});

test("a language that is not there leaves the text alone", () =>
  expect(wordTime("2031-05-04", "date", "tlh")).toBeUndefined());

test("a relative time is never more than half a unit out", () => {
  const now = new Date("2031-01-03T12:00Z");
  const ago = (time: number) =>
    wordTime(new Date(+now - time).toJSON(), "relative", "en", undefined, now)[0];
  expect([ago(371 * day), ago(34 * day)]).toEqual(["1 year ago", "1 month ago"]);
  const lengths = {
    minute: 60_000,
    hour: 3_600_000,
    day,
    month: 30.4375 * day,
    year: 365.25 * day,
  };
  fc.assert(
    fc.property(fc.double({ min: 5, max: 11.5, noNaN: true }), (power) => {
      const [, amount = 1, unit] = /(\d+)? ?(minute|hour|day|month|year)/.exec(
        ago(Math.round(10 ** power)),
      );
      expect(Math.abs(10 ** power / lengths[unit] - Number(amount))).toBeLessThanOrEqual(0.5001);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("any moment and duration come back as they went in, and no text throws", () => {
  fc.assert(
    fc.property(
      fc.date({ min: new Date("1000-01-01"), max: new Date("9999-01-01"), noInvalidDate: true }),
      fc.nat(999),
      fc.nat(59),
      fc.stringMatching(/^[0-9PTHMSWZ:.+ -]{0,24}$/),
      (date, hours, minutes, noise) => {
        expect(parseMoment(date.toJSON()).date).toEqual(date);
        expect(parseDuration(`PT${hours}H${minutes}M`)).toMatchObject({
          hours,
          minutes,
          seconds: 0,
        });
        expect(wordTime(noise, "datetime", "en")).toBeTruthy();
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
