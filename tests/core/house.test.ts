import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "@playwright/test";
import { extras } from "../../js/core/dom/items.ts";
import * as patterns from "../../js/patterns/index.ts";
import { fromRoot } from "../support/paths.ts";

const files = readdirSync(fromRoot("js"), { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => path.replaceAll("\\", "/"));
const importsOf = (file: string) =>
  [
    ...readFileSync(fromRoot("js", file), "utf8").matchAll(
      /^(?:import|export|\}) .*"(\.[^"]+\.ts)";$/gm,
    ),
  ].map(([, path]) => posix.join(posix.dirname(file), path));

test("an item is the same to the script as to the stylesheet", () => {
  const inCss = /@custom-selector :--extra\s+([^;]*);/.exec(
    readFileSync(fromRoot("css/selectors.css"), "utf8"),
  )[1];
  expect(extras.split(",").toSorted()).toEqual(inCss.replaceAll('"', "").split(/,\s+/).toSorted());
});

test("the core knows no pattern, and a pattern knows only the core", () => {
  const strays = files.flatMap((file) => {
    const [home] = /^(core|patterns\/[\w-]+)\//.exec(file) ?? [];
    return home
      ? importsOf(file)
          .filter((path) => !path.startsWith(home) && !path.startsWith("core/"))
          .map((path) => `${file} → ${path}`)
      : [];
  });
  expect(strays).toEqual([]);
});

test("no file imports itself by way of others", () => {
  const cleared = new Set<string>();
  function visit(trail: string[]) {
    for (const next of importsOf(trail.at(-1))) {
      expect(trail, `${trail.join(" → ")} → ${next}`).not.toContain(next);
      if (!cleared.has(next)) visit([...trail, next]);
    }
    cleared.add(trail.at(-1));
  }
  for (const file of files) visit([file]);
});

test("auto.js never fetches one pattern for the sake of another", () => {
  const needs: Record<string, string[]> = JSON.parse(
    readFileSync(fromRoot("dist/auto-files.json"), "utf8"),
  );
  const names = Object.values(patterns).map(({ name }) => name);
  expect(
    names.flatMap((name) =>
      names.flatMap((other) =>
        other !== name && needs[name].includes(needs[other][0]) ? `${name} → ${other}` : [],
      ),
    ),
  ).toEqual([]);
});

test("a tool imports only from the floors below its own", () => {
  const floors = [
    ["html"],
    ["files", "markup"],
    ["check", "prerender"],
    ["fonts"],
    ["build", "render", "init"],
    ["inline", "eleventy"],
    ["cli"],
  ];
  const folderOf = (file: string) => /^tools\/([\w-]+)\//.exec(file)?.[1];
  const floorOf = (file: string) => floors.findIndex((names) => names.includes(folderOf(file)));
  const tools = files.filter(folderOf);
  expect(tools.filter((file) => floorOf(file) < 0)).toEqual([]);
  const upward = tools.flatMap((file) =>
    importsOf(file)
      .filter((path) => folderOf(path) !== folderOf(file) && floorOf(path) >= floorOf(file))
      .map((path) => `${file} → ${path}`),
  );
  expect(upward).toEqual([]);
});

test("only files/drafts.ts writes to the disk, apart from init's temporary folder", () => {
  const writes =
    /\b(writeFile|appendFile|copyFile|cp|rename|rm|unlink|mkdir)(Sync)?\(|createWriteStream/;
  const writers = files.filter(
    (file) => file.startsWith("tools/") && writes.test(readFileSync(fromRoot("js", file), "utf8")),
  );
  expect(writers.toSorted()).toEqual(["tools/files/drafts.ts", "tools/init/index.ts"]);
});
