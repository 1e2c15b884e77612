import { expect, test } from "@playwright/test";
import { readColumn } from "../../js/core/values/column.ts";

const day = (text: string) => Date.parse(`${text}Z`);

const columns: [lang: string | undefined, kind: string, unit: string, Record<string, number>][] = [
  ["de", "number", "", { "1.200": 1200, "auf Anfrage": NaN, bald: NaN, aus: NaN, "": NaN }],
  ["en", "number", "", { "1.200": 1200, "2,5": 2.5 }],
  ["de", "number", "", { "1.125": 1.125, "0.5": 0.5 }],
  ["en", "number", "", { "–5": -5, "(12.50)": -12.5, "+3": 3, "7-": -7, ".5": 0.5, "1e3": 1000 }],
  ["en-IN", "number", "", { "12,34,567": 1234567, "1,200": 1200 }],
  ["ar-EG", "number", "", { "١٬٢٠٠": 1200, "١٫١٢٥": 1.125 }],
  ["en", "number", "", { "900": 900, "1.1k": 1100, "5m": 5e6, "3B": 3e9 }],
  ["de", "money", "€", { "1.200 €": 1200, "12,- €": 12, "1,5 Mio. €": 1.5e6, TBD: NaN }],
  ["en", "money", "$", { "-$1,200": -1200, "$.50": 0.5, "($3.00)": -3, "15": 15 }],
  ["en", "money", "", { "£15k": 15e3, $3B: 3e9, "£2m": 2e6 }],
  ["de", "number", "", { "300 Tsd.": 3e5, "5 Mio": 5e6, "(12": NaN }],
  ["pl", "money", "zł", { "1 200,50 zł": 1200.5 }],
  ["de-CH", "money", "CHF", { "CHF 1’200.50": 1200.5, "CHF-3.00": -3 }],
  ["en", "percent", "%", { "12.5%": 0.125, "0": 0, "-7 %": -0.07, "0.07": NaN }],
  ["tr", "percent", "%", { "%12,5": 0.125 }],
  ["en", "measure", "g", { "500 g": 500, "1 kg": 1000 }],
  ["en", "measure", "GiB", { "900 GiB": 900, "1 TiB": 1024 }],
  ["en", "measure", "m", { "900 m": 900, "3.5 km": 3500 }],
  ["en", "measure", "ms", { "90 ms": 90, "1,200 ms": 1200 }],
  ["en", "measure", "item", { "1 item": 1, "1,200 items": 1200 }],
  ["en", "duration", "", { "45s": 45, "2m 10s": 130, "1h": 3600, PT1M30S: 90, "2 days": 172800 }],
  ["de", "duration", "", { "1 Std. 30 Min.": 5400, "1,5 Tage": 129600 }],
  ["en", "duration", "", { "19:10": 1150, "1:02:00": 3720 }],
  ["en", "clock", "", { "12:30 AM": 1800, "9 a.m.": 32400, "1:00 PM": 46800, "21:10": 76200 }],
  ["ja", "clock", "", { "午後1:00": 46800 }],
  ["en", "date", "", { "Apr 1": day("2000-04-01"), "3rd Feb": day("2000-02-03") }],
  ["en", "date", "", { Jan: day("2000-01-01"), May: day("2000-05-01"), Jun: day("2000-06-01") }],
  ["en", "date", "", { "May 2031": day("2031-05-01"), "2031-06": day("2031-06-01") }],
  ["en", "date", "", { "13/04/2031": day("2031-04-13"), "1/2/2031": day("2031-02-01"), TBD: NaN }],
  ["en", "date", "", { "May 4, 2031 at 9:10 PM": day("2031-05-04T21:10") }],
  ["en", "date", "", { "2031-05-04T21:10+02:00": day("2031-05-04T19:10") }],
  ["ja", "date", "", { "31/05/04": day("2031-05-04") }],
  ["en", "version", "", { "1.9": 0, "1.10": 1, "1.10.2": 2, "v2.0.0-rc.1": 3, "2.0": 4 }],
  ["de", "truth", "", { Ja: 1, nein: 0, N: 0, "–": NaN }],
  ["en", "text", "", { Q1: NaN, Q2: NaN }],
  ["en", "text", "", { NO: NaN, SE: NaN, DK: NaN }],
  ["en", "text", "", { "Room 2": NaN, "Room 10": NaN }],
];

for (const [lang, kind, unit, cells] of columns) {
  const texts = Object.keys(cells);
  test(`${texts.join(" | ")} in ${lang} is ${kind}`, () =>
    expect(readColumn(texts, lang)).toMatchObject({
      kind,
      unit,
      texts,
      values: Object.values(cells),
      doubt: undefined,
    }));
}

for (const [lang, about, ...texts] of [
  [undefined, "mark", "1,200", "900"],
  ["fr", "mark", "1.200"],
  ["de", "mark", "$1,200"],
  ["en", "mark", "1.200 €"],
  ["en", "mark", "1.200", "1,5", "2.5"],
  ["en", "day", "03/04/2031", "TBD"],
  ["de", "year", "10-02-14"],
  ["th", "year", "13/4/2574"],
] as [string | undefined, string, ...string[]][]) {
  test(`${texts.join(" | ")} in ${lang} can be read two ways`, () =>
    expect(readColumn(texts, lang)).toMatchObject({
      kind: "text",
      values: texts.map(() => NaN),
      doubt: { about, example: texts[0] },
    }));
}

test("a program's number is never local, and says nothing of the others", () =>
  expect(readColumn([1.125, "1.200", NaN], "de").values).toEqual([1.125, 1200, NaN]));
