import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Example {
  /** "grid-cards" for site/grid/examples/cards.html. */
  name: string;
  title: string;
  markup: string;
  /** Its leading `<style>`, which belongs in a page's head. */
  style: string;
}

const site = join(import.meta.dirname, "..");

/** Every site/PATTERN/examples/NAME.html. The pages and the tests both start from this list. */
export function findExamples(): Example[] {
  return readdirSync(site, { recursive: true, encoding: "utf8" })
    .toSorted()
    .flatMap((path) => {
      const [, pattern, file] = /^([\w-]+)[/\\]examples[/\\]([\w-]+)\.html$/.exec(path) ?? [];
      if (!pattern || !file) return [];
      const title = `${pattern} example: ${file}`.replaceAll("-", " ").replace(/^./, (letter) => letter.toUpperCase());
      const markup = readFileSync(join(site, path), "utf8").trimEnd();
      return { name: `${pattern}-${file}`, title, markup, style: /^<style>.*?<\/style>\n/s.exec(markup)?.[0] ?? "" };
    });
}

export function findExample(name: string): Example {
  const example = findExamples().find((candidate) => candidate.name === name);
  if (!example) throw new Error(`There is no example "${name}". "grid-cards" stands for site/grid/examples/cards.html.`);
  return example;
}
