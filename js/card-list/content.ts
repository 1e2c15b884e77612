import { showRows, type Blueprint } from "./rows.ts";
import { compile, type Context } from "./template.ts";

interface Content {
  show(this: void, items: unknown[]): void;
  /** Removes the rows, and puts the static children back. */
  giveBack(this: void): void;
}

/** A list's children: the author's static ones until there is data, and from then on its rows. */
export function createContent(list: HTMLElement, message: HTMLElement, context: Context): Content {
  const end = new Comment();
  /** The static children, each with the node that followed it. */
  let fallback: [ChildNode, Node | null][] = [];
  let template: HTMLTemplateElement | undefined;
  let blueprint: Blueprint;

  function giveBack(): void {
    // If the page has replaced the children, there is nothing to give back to.
    if (end.parentNode !== list) return;
    showRows(end, blueprint, []);
    for (const [node, next] of fallback.toReversed()) list.insertBefore(node, next?.parentNode === list ? next : null);
    end.remove();
  }

  function takeOver(from: HTMLTemplateElement): void {
    const compiled = compile(from, context);
    giveBack();
    template = from;
    blueprint = compiled;
    const isStatic = (node: Node): boolean => node !== template && node !== message && (node as HTMLElement).dataset?.part !== "rail";
    fallback = [...list.childNodes].filter(isStatic).map((node) => [node, node.nextSibling]);
    for (const [node] of fallback) node.remove();
    list.append(end);
  }

  function show(items: unknown[]): void {
    const current = list.querySelector<HTMLTemplateElement>(":scope>template");
    if (!current) throw new Error("it has no <template>");
    if (current !== template || end.parentNode !== list) takeOver(current);
    const focused = document.activeElement as HTMLElement | null;
    showRows(end, blueprint, items, context.keyOf());
    // Without moveBefore(), a row that moves loses the focus.
    if (focused !== document.activeElement && list.contains(focused)) focused!.focus({ preventScroll: true });
  }

  return { show, giveBack };
}
