// PostCSS joins the source files into one sheet, and Lightning CSS makes it small.

import { readFile } from "node:fs/promises";
import { Features, transform } from "lightningcss";
import postcss, { AtRule, type AcceptedPlugin, type Node, type Root } from "postcss";
import config from "../../postcss.config.js";
import { cssTargets } from "./floor.ts";
import { settleNesting } from "./nesting.ts";
import { hideLightDark, offerTokensToShadowRoots } from "./tokens.ts";

/** The source has its own fallbacks for these, which do better than Lightning CSS's. */
const leftAsWritten = Features.LightDark | Features.DirSelector | Features.Nesting;

interface Sheet {
  css: string;
  map: string;
}

function isInside(node: Node | undefined, names: string[]): boolean {
  if (node === undefined) return false;
  return (node instanceof AtRule && names.includes(node.name)) || isInside(node.parent, names);
}

/** Gives each unlayered selector the weight of two element names: more than a reset, less than any class. */
function outweighResets(sheet: Root): void {
  sheet.walkRules((rule) => {
    if (isInside(rule, ["layer", "keyframes"])) return;
    rule.selectors = rule.selectors.map((selector) =>
      selector.replace(/^(.*?)(::[\w-]+)?$/s, (_, subject: string, pseudoElement = "") => {
        return `:where(${subject.trimEnd()}${/[\s>]$/.test(subject) ? " *" : ""}):not(x x)${pseudoElement}`;
      }),
    );
  });
}

/** Lightning CSS counts a map's columns in bytes, and browsers count letters. Spaces make the two agree. */
const padToBytes = (css: string): string =>
  css.replace(/"\P{ASCII}+"/gu, (text) => text.padEnd(Buffer.byteLength(text)));

async function build(from: string, ...lastSteps: AcceptedPlugin[]): Promise<Sheet> {
  const joined = await postcss(config.plugins).process(await readFile(from), { from });
  const steps = [settleNesting, hideLightDark, offerTokensToShadowRoots, ...lastSteps];
  const whole = await postcss(steps).process(joined.root, {
    from,
    to: "dist/sheet.css",
    map: { inline: false, annotation: false },
  });
  const { code, map, warnings } = transform({
    filename: from,
    code: Buffer.from(whole.css),
    minify: true,
    targets: cssTargets,
    exclude: leftAsWritten,
    sourceMap: true,
    inputSourceMap: whole.map.toString(),
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ message }) => message).join("\n"));
  return { css: padToBytes(code.toString()), map: String(map) };
}

/** A sheet, and the map by which the inspector names the source file of each rule. */
async function withMap(name: string, ...steps: AcceptedPlugin[]): Promise<Record<string, string>> {
  const { css, map } = await build(`css/${name}`, ...steps);
  return { [name]: `${css}\n/*# sourceMappingURL=${name}.map */\n`, [`${name}.map`]: map };
}

export async function buildStylesheets(): Promise<Record<string, string>> {
  return {
    ...(await withMap("plainweave.css")),
    ...(await withMap("classless.css")),
    ...(await withMap("layouts.css", outweighResets)),
  };
}

/** The styles of a feature, which its script carries. */
export async function buildFeatureSheet(path: string): Promise<string> {
  const { css } = await build(path);
  return `@layer plainweave.features{${css}}`;
}
