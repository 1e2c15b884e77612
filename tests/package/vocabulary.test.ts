import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import type { Markup } from "../../js/core/binding/markup.ts";
import { kebab } from "../../js/core/binding/options.ts";
import * as patterns from "../../js/patterns/index.ts";
import { easings } from "../../js/patterns/reel/easing.ts";
import { effect, looks } from "../../js/patterns/reel/looks.ts";
import { fromRoot } from "../support/paths.ts";

const built = (name: string) => readFileSync(fromRoot("dist", name), "utf8");
const vocabulary = JSON.parse(built("vocabulary.json"));
const css = built("plainweave.css");

/** A pattern's settings, with those of its features. */
async function settingsOf({ name, features = {} }: Markup) {
  const load = async (file: string) =>
    existsSync(fromRoot("js/patterns", name, file))
      ? import(fromRoot("js/patterns", name, file))
      : {};
  // The effects carry a stylesheet, which only the build can import.
  const added = await Promise.all(
    Object.keys(features).map(async (feature) =>
      feature === "effects"
        ? [{ settings: { effect } }]
        : (await load(`features/${feature}.ts`)).default,
    ),
  );
  return Object.assign(
    {},
    (await load("settings.ts")).settings,
    ...added.flat().map(({ settings }) => settings),
  );
}

const modules = Object.fromEntries(
  await Promise.all(
    Object.values(patterns).map(async (markup) => [markup.name, await settingsOf(markup)]),
  ),
);
const scripts = ["auto", ...Object.keys(modules)].map((name) => built(`${name}.js`)).join("\n");

const all = (...kinds: string[]) =>
  vocabulary.flatMap((pattern) => kinds.flatMap((kind) => pattern[kind] ?? []));
const sorted = (names: string[]) => [...new Set(names)].toSorted();
const namesOf = (terms = []) => sorted(terms.map(({ name }) => name));
const found = (text: string, pattern: RegExp) =>
  sorted([...text.matchAll(pattern)].map((match) => match.slice(1).join("=")));
const attributesOf = (settings: object) =>
  Object.keys(settings).map((name) => `data-${kebab(name)}`);

test("the code and the vocabulary know the same custom properties", () => {
  expect(found(css + scripts, /(--pw-[a-z-]+)/g)).toEqual(namesOf(all("properties")));
});

test("the code and the vocabulary know the same attributes", () => {
  const known = [
    ...found(css + scripts, /["`[](data-(?!pw-)[a-z-]+)/g),
    ...Object.values(modules).flatMap(attributesOf),
  ];
  expect(sorted(known)).toEqual(
    sorted(["data-layout", "data-part", ...namesOf(all("attributes", "bindings", "states"))]),
  );
});

test("the stylesheet and the vocabulary know the same values", () => {
  const spelt = ({ name, values = [] }) => values.map((value) => `${name}=${value}`);
  const defaults = all("attributes").map((attribute) => `${attribute.name}=${attribute.default}`);
  const tokens = all("tokens").map(({ name }) => `data-layout=${name}`);
  const styled = found(css, /\[(data-(?!pw-)[a-z-]+)~="?([\w-]+)/g).filter(
    (pair) => !/=(false|off)$/.test(pair),
  );
  expect(
    styled.filter((pair) => ![...tokens, ...all("attributes").flatMap(spelt)].includes(pair)),
  ).toEqual([]);
  const needNoScript = [
    ...tokens,
    ...all("attributes")
      .filter(({ script }) => !script)
      .flatMap(spelt),
  ];
  expect(needNoScript.filter((pair) => !styled.includes(pair) && !defaults.includes(pair))).toEqual(
    [],
  );
});

test("the vocabulary has every look and easing", () => {
  const values = (name) => all("attributes").find((attribute) => attribute.name === name).values;
  expect(sorted(values("data-effect"))).toEqual(
    sorted(`${looks} cover reverse in out x y none`.split(" ")),
  );
  expect(values("data-easing")).toEqual(Object.keys(easings));
});

for (const [module, settings] of Object.entries(modules)) {
  const pattern = vocabulary.find(({ name }) => name === module);
  const source = readdirSync(fromRoot("js/patterns", module), { recursive: true, encoding: "utf8" })
    .flatMap((path) =>
      path.endsWith(".ts") ? readFileSync(fromRoot("js/patterns", module, path), "utf8") : [],
    )
    .join("\n");

  test(`${module} takes the values and ranges that the vocabulary gives`, () => {
    for (const [option, { parse }] of Object.entries<any>(settings)) {
      const {
        kind,
        name,
        values = [],
        range,
        bare,
      } = pattern.attributes.find((attribute) => attribute.name === `data-${kebab(option)}`);
      const good = [
        ...(name === "data-effect" ? [] : values),
        ...(range ?? []),
        ...(bare ? ["", "off"] : []),
        ...(kind === "duration" ? ["0.4s"] : []),
      ].map(String);
      const bad =
        kind === "text" || kind === "flag"
          ? []
          : [
              "nonsense",
              ...(bare ? [] : [""]),
              ...(range ? [range[0] - 1, (range[1] ?? NaN) + 1] : []),
            ].map(String);
      expect(
        [...good, ...bad].filter((value) => parse(value, value) !== undefined),
        name,
      ).toEqual(good);
    }
  });

  test(`${module} sends the events and makes the parts that the vocabulary gives`, () => {
    expect(
      found(source, /\b(?:(?:emit|send)\("|CustomEvent\("[\w-]+:)([\w-]+)"/g).map(
        (type) => `${module}:${type}`,
      ),
    ).toEqual(namesOf(pattern.events));
    expect(found(source, /(?:\bpart\(\s*.*?,\s+|createButton\()"(\w+)"/g)).toEqual(
      namesOf(pattern.parts),
    );
  });
}
