import { readFile } from "node:fs/promises";
import { Features, transform } from "lightningcss";
import postcss, { AtRule, type Node, type Root } from "postcss";
import config from "../../postcss.config.js";
import { cssTargets } from "./floor.ts";
import { countForWebKit } from "./webkit-counting.ts";
import { exposeKeys } from "./selector-keys.ts";
import { hideLightDark, offerTokensToShadowRoots } from "./tokens.ts";

/** The source has its own fallbacks for these, which do better than Lightning CSS's. */
const leftAsWritten = Features.LightDark | Features.DirSelector;

function minify(css: string, how: { targets?: typeof cssTargets; include?: number }): string {
  const { code, warnings } = transform({
    filename: "sheet.css",
    code: Buffer.from(css),
    minify: true,
    exclude: leftAsWritten,
    ...how,
  });
  if (warnings.length > 0) throw new Error(warnings.map(({ message }) => message).join("\n"));
  return code.toString();
}

function isInside(node: Node | undefined, names: string[]): boolean {
  return (
    node !== undefined &&
    ((node instanceof AtRule && names.includes(node.name)) || isInside(node.parent, names))
  );
}

/** Gives each unlayered selector the weight of two element names: more than a reset, less than any class. */
function outweighResets(sheet: Root): void {
  sheet.walkRules((rule) => {
    if (isInside(rule, ["layer", "keyframes"])) return;
    rule.selectors = rule.selectors.map((selector) =>
      selector.replace(/^(.*?)(:before|:after|::[\w-]+)?$/, ":where($1):not(x x)$2"),
    );
  });
}

async function build(from: string, ...steps: ((sheet: Root) => void)[]): Promise<string> {
  const { css } = await postcss(config.plugins).process(await readFile(from), { from });
  const sheet = postcss.parse(minify(css, { include: Features.Nesting }));
  for (const step of [
    hideLightDark,
    offerTokensToShadowRoots,
    exposeKeys,
    countForWebKit,
    ...steps,
  ])
    step(sheet);
  return minify(sheet.toString(), { targets: cssTargets });
}

export async function buildStylesheets(): Promise<Record<string, string>> {
  return {
    "plainweave.css": await build("css/plainweave.css"),
    "layouts.css": await build("css/layouts.css", outweighResets),
  };
}

/** The styles of a feature, which its script carries. */
export const buildFeatureSheet = async (path: string): Promise<string> =>
  `@layer plainweave.features{${await build(path)}}`;
