import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";

const built = (name: string) => readFileSync(fromRoot("dist", name), "utf8");
const vocabulary = JSON.parse(built("vocabulary.json"));
const css = built("plainweave.css");

const all = (kind: string) => vocabulary.flatMap((pattern) => pattern[kind] ?? []);
const sorted = (names: string[]) => [...new Set(names)].toSorted();
const found = (text: string, pattern: RegExp) => sorted([...text.matchAll(pattern)].map((match) => match.slice(1).join("=")));

test("the stylesheet and the vocabulary know the same custom properties", () => {
  expect(found(css, /(--pw-[a-z-]+)/g)).toEqual(sorted(all("properties").map(({ name }) => name)));
});

test("the stylesheet and the vocabulary know the same attributes", () => {
  expect(found(css, /\[(data-[a-z-]+)/g)).toEqual(sorted(["data-layout", "data-part", ...all("attributes").map(({ name }) => name)]));
});

test("the stylesheet and the vocabulary know the same values", () => {
  const spelt = ({ name, values = [] }) => values.map((value) => `${name}=${value}`);
  const defaults = all("attributes").map((attribute) => `${attribute.name}=${attribute.default}`);
  const described = [...all("attributes").flatMap(spelt), ...all("tokens").map(({ name }) => `data-layout=${name}`)];
  const styled = found(css, /\[(data-[a-z-]+)~="?([\w-]+)/g).filter((pair) => !/=(false|off)$/.test(pair));
  expect(styled.filter((pair) => !described.includes(pair))).toEqual([]);
  expect(described.filter((pair) => !styled.includes(pair) && !defaults.includes(pair))).toEqual([]);
});
