import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { parse } from "parse5";
import { parsePage } from "../../js/tools/html/parse.ts";
import { childrenOf } from "../../js/tools/html/tree.ts";

const names = [
  "a",
  "b",
  "div",
  "p",
  "li",
  "h1",
  "table",
  "tr",
  "td",
  "template",
  "svg",
  "img",
  "time",
];
const tags = fc.constantFrom(
  ...names.flatMap((name) => [`<${name}>`, `<${name} id="x">`, `</${name}>`]),
  "words",
  "<!-- a -->",
);

const outline = (parent, placeOf) =>
  childrenOf(parent).map((element) => [
    element.tagName,
    element.attrs.length,
    placeOf(element),
    outline(element, placeOf),
  ]);

function offsetsIn({ sourceCodeLocation: place }) {
  if (!place) return [-1, -1, -1, -1];
  // parse5 ends a template at 0 if it opens the text and is never closed.
  const end = place.endOffset || place.startTag.endOffset;
  return [
    place.startTag.startOffset,
    place.startTag.endOffset,
    place.endTag?.startOffset ?? end,
    end,
  ];
}

test("the small tree has the shape and the offsets of parse5's own, however the tags are nested", () => {
  const isSame = (html: string) =>
    expect(
      outline(parsePage(html).elements[0], ({ start, inside, close, end }) => [
        start,
        inside,
        close,
        end,
      ]),
    ).toEqual(outline(childrenOf(parse(html, { sourceCodeLocationInfo: true }))[0], offsetsIn));
  isSame("<a><div><img></a>");
  fc.assert(
    fc.property(fc.array(tags, { maxLength: 30, size: "max" }), (parts) => isSame(parts.join(""))),
    { seed: 1, numRuns: 500 },
  );
});
