import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { fromRoot } from "../support/paths.ts";
import { newInScript, newInStylesheet } from "./compatibility.ts";
import { fallbacks } from "./fallbacks.ts";

const built = (pattern: RegExp) =>
  readdirSync(fromRoot("dist"))
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(fromRoot("dist", name), "utf8"));

test("whatever the built files use beyond the floor has a fallback, and no fallback is listed in vain", () => {
  const used = new Set([
    ...built(/\.css$/).flatMap(newInStylesheet),
    ...built(/^(?!cli|check|eleventy|tools|sanitizer).*\.js$/).flatMap(newInScript),
  ]);
  const listed = Object.values(fallbacks).flat();
  expect(
    [...used].filter((name) => !listed.includes(name)),
    "Give each a fallback, and say what it is in fallbacks.ts.",
  ).toEqual([]);
  expect(
    listed.filter((name) => !used.has(name)),
    "Take these out of fallbacks.ts.",
  ).toEqual([]);
});

test("a new feature is found, in a stylesheet and in a script", () => {
  expect(
    newInStylesheet(
      "@starting-style{a:open{field-sizing:content;width:round(1px,2px);color:red;text-wrap-style:pretty}}",
    ),
  ).toEqual([":open", "@starting-style", "field-sizing", "round()", "text-wrap-style"]);
  expect(
    newInScript(
      'a.bytes();Object.groupBy(b);new Intl.DurationFormat;c.matches(":dir(rtl)");d.ariaLabel;e.append(f)',
    ),
  ).toEqual([".DurationFormat", ".ariaLabel", ".bytes", ".groupBy", ":dir"]);
  expect(newInScript("a(`scrollend`,`b.popover`.split(`.`))")).toEqual(["the event scrollend"]);
});
