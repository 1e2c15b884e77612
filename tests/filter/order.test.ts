import { expect, test } from "@playwright/test";
import { rank } from "../../js/patterns/filter/order.ts";

const columns: [lang: string, ...inOrder: string[]][] = [
  ["en", "-5", "2", "10", "1,200"],
  ["en", "9.5E-03", "2.025E+01", "300", "1.23450E+03"],
  ["fr", "24 décembre 2030", "4 mai 2031", "1 août 2031"],
  ["en", "(12.50)", "$9.99", "$1,000.00"],
  ["de", "9,50 €", "22 €", "1.140,00 €"],
  ["de", "900", "1.200", "12.000"],
  ["en", "900 m", "3.5 km", "14.2 km"],
  ["en", "512 B", "840 kB", "1.2 GB"],
  ["en", "90 ms", "1.5 s", "2 min"],
  ["en", "59:10", "1:02:00", "10:05:48"],
  ["en", "24 December 2030", "4 May 2031", "1 June 2031"],
  ["en", "Dec 24, 2030", "Apr 4, 2031"],
  ["en", "24/12/2030", "01/02/2031", "13/02/2031"],
  ["en-US", "12/01/2030", "01/03/2031", "02/01/2031"],
  ["en", "2030-12-24", "2031-01-02T10:00Z"],
  ["en", "1.9.0", "1.10.0", "2.0.0"],
  ["en", "apple", "Éclair", "item 2", "item 10", "Zebra"],
  ["en", "45s", "2m 10s", "1h"],
  ["en", "12:30 AM", "9:00 AM", "1:00 PM"],
  ["en", "Feb 3", "Apr 1", "Dec 24"],
  ["en", "1.9", "1.10", "1.10.2"],
  ["en", "£900", "£15k", "$3B"],
  ["en", "900 GiB", "1 TiB"],
  ["en", "500 g", "1 kg"],
  ["en", "–5", "-2", "3"],
  ["de", "nein", "ja"],
  ["de", "900", "1.200", "auf Anfrage", "ausverkauft", "bald"],
  ["en", "Alien", "May 4", "Up", "Zulu"],
  ["en", "3 pears", "5 apples", "1,200 apples"],
  ["en", "2", "12a", "13", "100"],
  ["sv", "zon", "ängel"],
];

test("each kind of column sorts as what it is", () => {
  for (const [lang, ...texts] of columns) {
    const ranks = rank(texts.toReversed(), lang).toReversed();
    expect
      .soft(
        ranks.every((each, place) => place === 0 || each > ranks[place - 1]),
        texts.join(" "),
      )
      .toBe(true);
  }
});

test("what is empty, or is no number among numbers, has no rank", () => {
  expect(rank(["2", "", "n/a", "10", "–", "3"], "en")).toEqual([2, NaN, NaN, 10, NaN, 3]);
  expect(rank(["TBD", "13/04/2031"], "en")).toEqual([NaN, Date.parse("2031-04-13")]);
});

test("a long column that starts with letters is still read for its kind", () => {
  const days = Array.from({ length: 200 }, (_, day) => new Date(2031, 0, day + 1));
  for (const texts of [
    days.map((day) => day.toLocaleDateString("en", { dateStyle: "medium" })),
    days.map((_, place) => `item ${place}`),
  ]) {
    const ranks = rank(texts.toReversed(), "en").toReversed();
    expect(ranks.every((each, place) => place === 0 || each > ranks[place - 1])).toBe(true);
  }
});
