// The children that a list shows until it has data.

import { attributeEdits } from "../../core/dom/edits.ts";
import { textEdits } from "../../core/dom/text.ts";

/** These children name or frame the list itself. They are no fallback, and stay. */
export const frame = "caption,colgroup,thead,tfoot,legend,summary,figcaption";

/** Frameworks keep their own state on the elements that they make or mount on, as React's __reactFiber and Vue's __vue_app__. */
const hasFramework = (element: Element | null): boolean =>
  element !== null &&
  (Object.keys(element).some((key) => key.startsWith("_")) || hasFramework(element.parentElement));

/** Takes these children out of sight, and returns the function that brings them back. */
export function putAway(
  list: HTMLElement,
  template: HTMLTemplateElement,
  children: ChildNode[],
): () => void {
  const nodes = children.filter((node) => !(node instanceof Element && node.matches(frame)));
  // A framework throws when a node of its own is gone. Elsewhere they go, so that their ids and fields don't linger.
  if (template.firstChild || hasFramework(list)) {
    const [attributes, texts] = [attributeEdits(), textEdits()];
    for (const node of nodes) {
      if (node instanceof Element) attributes.set(node as HTMLElement, { hidden: true });
      if (node instanceof Text) texts.set(node, { data: "" });
    }
    return () => [attributes, texts].forEach(({ undo }) => undo());
  }
  const places = nodes.map((node) => [node, node.nextSibling] as const);
  for (const node of nodes) node.remove();
  return () =>
    places
      .toReversed()
      .forEach(([node, next]) => list.insertBefore(node, next?.parentNode === list ? next : null));
}
