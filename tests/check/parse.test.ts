import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { parse } from "parse5";
import { parsePage } from "../../js/tools/check/parse.ts";
import { childrenOf } from "../../js/tools/check/tree.ts";

const names = ["a", "b", "div", "p", "li", "h1", "table", "tr", "td", "template", "svg", "img", "time"];
const tags = fc.constantFrom(...names.flatMap((name) => [`<${name}>`, `<${name} id="x">`, `</${name}>`]), "words", "<!-- a -->");

const outline = (parent, placeOf) => childrenOf(parent).map((element) => [element.tagName, element.attrs.length, placeOf(element), outline(element, placeOf)]);

test("the small tree has the shape and the start tags of parse5's own, however the tags are nested", () => {
  const isSame = (html: string) =>
    expect(outline(parsePage(html).elements[0], ({ start, inside }) => [start, inside])).toEqual(
      outline(childrenOf(parse(html, { sourceCodeLocationInfo: true }))[0], ({ sourceCodeLocation: place }) => [place?.startTag.startOffset ?? -1, place?.startTag.endOffset ?? -1]),
    );
  isSame("<a><div><img></a>");
  fc.assert(fc.property(fc.array(tags, { maxLength: 30, size: "max" }), (parts) => isSame(parts.join(""))), { seed: 1, numRuns: 500 });
});
