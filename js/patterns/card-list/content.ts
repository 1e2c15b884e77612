import { keepFocus } from "../../core/dom/focus.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { builtRows } from "./built.ts";
import type { Context } from "./context.ts";
import { putAway } from "./fallback.ts";
import { nodesOfRows, recoverRows, showRows, type Blueprint } from "./rows.ts";
import { compile, contentOf } from "./template.ts";

interface Content {
  show(this: void, items: unknown[]): void;
  /** Whether the page has replaced the rows, as a morph does. */
  isLost(this: void): boolean;
  /** The nodes of each item's row. */
  rows(this: void): Node[][];
}

/** The text of the comment that ends the rows. A morph that reuses the comment changes it. */
const endMark = "";

/** A list's children: the author's static ones until there is data, and from then on its rows. */
export function createContent(
  scope: Scope<unknown>,
  context: Context,
  changed: () => void,
): Content {
  const { element: list, onDestroy } = scope;
  const refocus = keepFocus(scope, list);
  let end: Comment | undefined;
  let bringBack: (() => void) | undefined;
  /** What the template held when it was compiled. */
  let compiled: DocumentFragment | null = null;
  let blueprint: Blueprint;

  const findTemplate = (): HTMLTemplateElement | null => list.querySelector(":scope>template");
  const isIntact = (): boolean => end?.parentNode === list && end.data === endMark;

  const changes = new MutationObserver(() => {
    const template = findTemplate();
    if (template && !(isIntact() && contentOf(template).isEqualNode(compiled))) changed();
  });

  function giveBack(): void {
    // If the page has replaced the children, there is nothing to give back to.
    if (!isIntact()) return;
    showRows(end!, blueprint, []);
    bringBack!();
    end!.remove();
  }

  function takeOver(template: HTMLTemplateElement, isAsCompiled: boolean): void {
    const next = isAsCompiled ? blueprint : compile(template, context);
    const oldEnd = end;
    giveBack();
    const isStatic = (node: Node): boolean =>
      node !== template && !(node as HTMLElement).dataset?.part;
    const statics = [...list.childNodes].filter(isStatic);
    end = list.appendChild(new Comment(endMark));
    if (oldEnd && isAsCompiled) recoverRows(oldEnd, end);
    bringBack = putAway(list, template, statics);
    blueprint = next;
    refocus();
  }

  function show(items: unknown[]): void {
    const template = findTemplate();
    if (!template) throw new Error("it has no <template>");
    // Or it would make a record of every row.
    changes.disconnect();
    try {
      const content = contentOf(template);
      const isAsCompiled = content.isEqualNode(compiled);
      if (!isAsCompiled || !isIntact()) takeOver(template, isAsCompiled);
      compiled = content;
      const focused = document.activeElement as HTMLElement | null;
      showRows(end!, blueprint, items, context.keyOf());
      context.reportMisses();
      // Without moveBefore(), a row that moves loses the focus.
      if (focused !== document.activeElement && list.contains(focused))
        focused!.focus({ preventScroll: true });
    } finally {
      changes.observe(list, { childList: true });
      changes.observe(template, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
    }
  }

  onDestroy(() => {
    changes.disconnect();
    giveBack();
  });
  const rows = (): Node[][] => (end ? nodesOfRows(end) : builtRows(list));
  return { show, rows, isLost: () => end !== undefined && !isIntact() };
}
