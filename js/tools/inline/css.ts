// Puts in the pictures, fonts and sheets that a stylesheet names.

import { basename } from "node:path";
import postcss, { CssSyntaxError, type Root } from "postcss";
import parseValue, { type Node } from "postcss-value-parser";
import { decodeKnown } from "../../patterns/card-list/decode.ts";
import { fontsMark, fontsSheet } from "../markup/our-files.ts";
import type { Embedder, Taken, Use } from "./embed.ts";

export interface Place {
  embedder: Embedder;
  /** The sheets that led here, with the current one last. */
  trail: string[];
  isFromData?: boolean;
}

/** Browsers drop a value with `var()` in it that comes to more than 2 MB. Base64 adds a third. */
const mostBytesWithVar = 1_500_000;

const tooLargeForVar: Use["objection"] = (size) =>
  size > mostBytesWithVar
    ? "browsers drop so large a file from a custom property, or beside var()"
    : undefined;

const isFunction = (node: Node | undefined, name: RegExp): node is parseValue.FunctionNode =>
  node?.type === "function" && name.test(node.value);

/** The URL that a string or a `url()` spells. */
function urlOf(node: Node | undefined): string | undefined {
  const inner = isFunction(node, /^url$/i) ? node.nodes[0] : node?.type === "string" && node;
  if (!inner) return undefined;
  return inner.value.replaceAll(
    /\\(?:([\da-f]{1,5})\s?|(.))/gi,
    (_, hex?: string, letter?: string) =>
      hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : (letter ?? ""),
  );
}

const urlNode = (url: string): Node | undefined =>
  parseValue(/[\s"'()\\]/.test(url) ? `url(${JSON.stringify(url)})` : `url(${url})`).nodes[0];

/** A bare string is a URL only directly in `image-set()`. */
function embedNodes(nodes: Node[], embed: (url: string) => string, isImageSet = false): Node[] {
  return nodes.map((node) => {
    const url = isImageSet || isFunction(node, /^url$/i) ? urlOf(node) : undefined;
    if (url !== undefined) {
      const embedded = embed(url);
      return embedded === url ? node : (urlNode(embedded) ?? node);
    }
    if (node.type !== "function") return node;
    return { ...node, nodes: embedNodes(node.nodes, embed, /image-set$/i.test(node.value)) };
  });
}

function inlineValue(
  value: string,
  { embedder, trail, isFromData = false }: Place,
  objection?: Use["objection"],
): string {
  if (!/url\(|image-set\(/i.test(value)) return value;
  let hasChanged = false;
  const nodes = embedNodes(parseValue(value).nodes, (url) => {
    const embedded = embedder.embed(url, { from: trail.at(-1), isFromData, objection });
    hasChanged ||= embedded !== url;
    return embedded;
  });
  return hasChanged ? parseValue.stringify(nodes) : value;
}

/** An import stays one, so that its layer and media hold. */
function inlineImport(params: string, place: Place): string {
  const [first, ...rest] = parseValue(params).nodes;
  const url = urlOf(first);
  const use = { from: place.trail.at(-1), isFromData: place.isFromData ?? false };
  const sheet = url === undefined ? undefined : place.embedder.take(url, use);
  return sheet ? `url(${sheetUrl(sheet, place)})${parseValue.stringify(rest)}` : params;
}

function parse(css: string): Root | undefined {
  try {
    return postcss.parse(css, { map: { prev: false } });
  } catch (error) {
    if (error instanceof CssSyntaxError) return undefined;
    throw error;
  }
}

/** It takes a whole sheet, or the declarations of a `style` attribute. */
export function inlineCss(css: string, place: Place): string {
  if (!/url\(|image-set\(|@import/i.test(css)) return css;
  const root = parse(css);
  // A browser reads on past a mistake. The parser of values does too, and finds each url() in the text.
  if (!root) {
    if (/@import/i.test(css))
      place.embedder.stillNeeded.set("what a stylesheet imports", "that sheet has a syntax error");
    return inlineValue(css, place);
  }
  const before = root.toString();
  root.walkAtRules(/^import$/i, (rule) => {
    rule.params = inlineImport(rule.params, place);
    if (rule.raws.afterName === "" && rule.params.startsWith("url(")) rule.raws.afterName = " ";
  });
  root.walkDecls((declaration) => {
    const isSubstituted = declaration.variable || /\bvar\(/i.test(declaration.value);
    declaration.value = inlineValue(
      declaration.value,
      place,
      isSubstituted ? tooLargeForVar : undefined,
    );
  });
  const after = root.toString();
  return after === before ? css : after;
}

export function inlineSheet({ file, bytes }: Taken, place: Place): string {
  // A browser ignores a sheet that imports itself.
  if (place.trail.includes(file)) return "";
  const css = decodeKnown(bytes) ?? bytes.toString("latin1");
  // Our typefaces go in later, cut to what the page needs.
  if (css.startsWith(fontsMark) && basename(file) === fontsSheet) return fontsMark;
  return inlineCss(css, { ...place, trail: [...place.trail, file] });
}

export const sheetUrl = (sheet: Taken, place: Place): string =>
  `data:text/css;charset=utf-8;base64,${Buffer.from(inlineSheet(sheet, place)).toString("base64")}`;
