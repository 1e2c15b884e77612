import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import service from "vscode-html-languageservice";
import { fromRoot } from "../support/paths.ts";

const built = (name: string) => readFileSync(fromRoot("dist", name), "utf8");
const editor = service.getLanguageService({
  customDataProviders: [
    service.newHTMLDataProvider("plainweave", JSON.parse(built("html-data.json"))),
  ],
});

/** The editor's arguments for a cursor at the bar. */
function at(text: string) {
  const document = service.TextDocument.create("page.html", "html", 1, text.replace("|", ""));
  return [
    document,
    document.positionAt(text.indexOf("|")),
    editor.parseHTMLDocument(document),
  ] as const;
}

const offers = (text: string) => editor.doComplete(...at(text)).items.map(({ label }) => label);

test("VS Code completes names, values and tags, and explains them", () => {
  expect(offers("<ul |>")).toEqual(
    expect.arrayContaining(["data-layout", "data-loop", "data-field-attr"]),
  );
  expect(offers('<ul data-layout="reel |">')).toEqual(expect.arrayContaining(["timeline", "deck"]));
  expect(offers('<ul data-snap="|">')).toEqual(["start", "center", "end", "none"]);
  expect(offers("<|")).toContain("card-list");
  expect(offers("<slide-accept |>")).toContain("activated-label");
  expect(JSON.stringify(editor.doHover(...at("<ul data-lo|op>")))).toContain("Endless");
});

test("llms.txt has every attribute, and stays under 18 kB", () => {
  const text = built("llms.txt");
  const names = JSON.parse(built("vocabulary.json")).flatMap(({ attributes = [], tokens = [] }) =>
    [...attributes, ...tokens].map(({ name }) => name),
  );
  expect(names.filter((name) => !text.includes(name))).toEqual([]);
  expect(Buffer.byteLength(text)).toBeLessThan(18_000);
  expect(readFileSync(fromRoot("_site/llms.txt"), "utf8")).toBe(text);
});
