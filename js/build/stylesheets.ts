import { readFile } from "node:fs/promises";
import { Features, transform } from "lightningcss";
import postcss, { AtRule, type Node } from "postcss";
import config from "../../postcss.config.js";

const version = (major: number): number => major << 16;

/** Recent enough that Lightning CSS adds prefixes and leaves light-dark() as it is. */
const targets = { chrome: version(147), firefox: version(147), safari: version(26), ios_saf: version(26) };

function minify(css: string, include = 0): string {
  const { code, warnings } = transform({ filename: "sheet.css", code: Buffer.from(css), minify: true, targets, include });
  if (warnings.length > 0) throw new Error(warnings.map(({ message }) => message).join("\n"));
  return code.toString();
}

async function assemble(from: string): Promise<string> {
  return (await postcss(config.plugins).process(await readFile(from), { from })).css;
}

function isInside(node: Node | undefined, names: string[]): boolean {
  return node !== undefined && ((node instanceof AtRule && names.includes(node.name)) || isInside(node.parent, names));
}

/** Gives each unlayered selector the weight of two element names: more than a reset, less than any class. */
function outweighResets(css: string): string {
  const sheet = postcss.parse(minify(css, Features.Nesting));
  sheet.walkRules((rule) => {
    if (isInside(rule, ["layer", "keyframes"])) return;
    rule.selectors = rule.selectors.map((selector) => selector.replace(/^(.*?)(:before|:after|::[\w-]+)?$/, ":where($1):not(x x)$2"));
  });
  return sheet.toString();
}

export async function buildStylesheets(): Promise<Record<string, string>> {
  return {
    "plainweave.css": minify(await assemble("css/plainweave.css")),
    "layouts.css": outweighResets(await assemble("css/layouts.css")),
  };
}
