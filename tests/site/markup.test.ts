import { existsSync, readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "@playwright/test";
import { HtmlValidate } from "html-validate";
import { findExamples } from "../../site/_config/examples.ts";
import { fromRoot } from "../support/paths.ts";
import { builtPages } from "../support/site.ts";

const validator = new HtmlValidate({ extends: ["html-validate:standard"] });

for (const { path, html } of builtPages) {
  test(`${path} is valid HTML`, async () => {
    const { results } = await validator.validateString(html);
    expect(
      results.flatMap(({ messages }) => messages.map(({ line, message }) => `${line}: ${message}`)),
    ).toEqual([]);
  });
}

test("every link and source is relative, and leads somewhere", () => {
  const broken = builtPages.flatMap(({ path, html }) =>
    [...html.matchAll(/<\w+[^<>]* (?:href|src)="([^"#][^"]*)"/g)].flatMap(([, url]) => {
      if (/^(mailto|data):/.test(url)) return [];
      const [address, fragment] = url.split("#");
      const file = posix.join(posix.dirname(path), address.replace(/\/$/, "/index.html"));
      const hasFragment =
        !fragment ||
        builtPages.some((page) => page.path === file && page.html.includes(`id="${fragment}"`));
      return !url.startsWith("/") && existsSync(fromRoot("_site", file)) && hasFragment
        ? []
        : `${path}: ${url}`;
    }),
  );
  expect(broken).toEqual([]);
});

test("every example is shown on a page", () => {
  const unused = findExamples().filter(
    ({ name }) => !builtPages.some(({ html }) => html.includes(`demos/${name}.html`)),
  );
  expect(unused.map(({ name }) => name)).toEqual([]);
});

test("the baselines belong to examples or the README, and stay under 7 MB", () => {
  const files = readdirSync(fromRoot("tests/baselines"));
  expect(files.toSorted()).toEqual(
    [
      "readme.png",
      ...findExamples().flatMap(({ name }) => [`${name}.png`, `${name}-narrow-dark.png`]),
    ].toSorted(),
  );
  expect(
    files.reduce((bytes, file) => bytes + statSync(fromRoot("tests/baselines", file)).size, 0),
  ).toBeLessThan(7_000_000);
});
