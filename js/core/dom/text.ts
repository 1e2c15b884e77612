// Text is changed inside the author's own nodes, because a framework that holds one
// throws when it is gone.

import { createEdits, type Edits } from "./edits.ts";

type TextEdits = Edits<Text, string>;

export const textEdits = (): TextEdits =>
  createEdits(
    (node) => node.data,
    // A text node can't be without text, so to remove it is to empty it.
    (node, _, value) => (node.data = value ?? ""),
  );

export const textsIn = (node: Node): Text[] =>
  node instanceof Text ? [node] : [...node.childNodes].flatMap(textsIn);

/**
 * The text node to write in: the element's own words before those of a badge inside
 * it. An empty element gets one.
 */
export function mainText(element: Element, { original }: TextEdits): Text {
  const texts = textsIn(element);
  const words = texts.filter((node) => original(node, "data").trim());
  return (
    words.find((node) => node.parentNode === element) ??
    words[0] ??
    texts[0] ??
    element.appendChild(new Text())
  );
}
