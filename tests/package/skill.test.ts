import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { findExamples } from "../../site/_config/examples.ts";
import { fromRoot } from "../support/paths.ts";

const skill = readFileSync(fromRoot("dist/skill/SKILL.md"), "utf8");

test("the skill has the front matter of the Agent Skills format", () => {
  const fields = Object.fromEntries(
    /^---\n(.*?)\n---\n/s
      .exec(skill)[1]
      .split("\n")
      .map((line) => line.split(/: (.*)/, 2)),
  );
  expect(fields).toMatchObject({
    name: "plainweave",
    description: expect.stringMatching(/^[^:#]{1,1024}$/),
    compatibility: expect.stringMatching(/^.{1,500}$/),
  });
  expect(skill.split("\n").length).toBeLessThan(500);
});

test("it links every recipe, and each link leads to a file beside it", () => {
  const links = [...skill.matchAll(/\]\((.*?)\)/g)].map(([, path]) => path);
  expect(links.toSorted()).toEqual(
    [
      ...findExamples().flatMap(({ name }) =>
        name.startsWith("recipes") ? `recipes/${name}.html` : [],
      ),
      "reference.md",
    ].toSorted(),
  );
  expect(links.filter((path) => !existsSync(fromRoot("dist/skill", path)))).toEqual([]);
});
