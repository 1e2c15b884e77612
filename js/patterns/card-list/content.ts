// Puts rows in a list, in place of its static children, and can give those back.

import { keepFocus } from "../../core/dom/focus.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { builtMark, builtRows, restoreFallback } from "./built.ts";
import type { Context } from "./context.ts";
import { putAway } from "./fallback.ts";
import { dropRows, nodesOfRows, recoverRows, showRows, type Blueprint } from "./rows.ts";
import { compile, contentOf } from "./template.ts";

interface Content {
  /** `dropped` says how many rows have gone from the start. */
  show(this: void, items: unknown[], dropped?: number): void;
  /** Whether the page has replaced the rows, as a morph does. */
  isLost(this: void): boolean;
  /** The nodes of each item's row. */
  rows(this: void): Node[][];
}

/** What we hold while the list shows rows. */
interface Takeover {
  /** An empty comment after the last row. A morph that reuses it for another comment gives it text. */
  end: Comment;
  blueprint: Blueprint;
  /** What the template held when the blueprint was made. */
  compiled: DocumentFragment;
  /** Brings back the author's static children. */
  bringBack(this: void): void;
}

/** Calls `changed` when the page has replaced the rows or changed the template. */
export function createContent(
  scope: Scope<unknown>,
  context: Context,
  changed: () => void,
): Content {
  const { element: list, onDestroy } = scope;
  const refocus = keepFocus(scope, list);
  let current: Takeover | undefined;

  const findTemplate = (): HTMLTemplateElement | null => list.querySelector(":scope>template");
  const isIntact = ({ end }: Takeover): boolean => end.parentNode === list && end.data === "";
  const isAsCompiled = (template: HTMLTemplateElement, { compiled }: Takeover): boolean =>
    contentOf(template).isEqualNode(compiled);

  /** The present takeover, unless the page has since changed the rows or the template. */
  function stillValid(template: HTMLTemplateElement): Takeover | undefined {
    return current && isIntact(current) && isAsCompiled(template, current) ? current : undefined;
  }

  const changes = new MutationObserver(() => {
    const template = findTemplate();
    if (template && !stillValid(template)) changed();
  });

  function giveBack(): void {
    // If the page has replaced the children, there is nothing to give back to.
    if (!current || !isIntact(current)) return;
    showRows(current.end, current.blueprint, []);
    current.bringBack();
    current.end.remove();
  }

  function takeOver(template: HTMLTemplateElement): Takeover {
    const reusable = current && isAsCompiled(template, current) ? current : undefined;
    // This comes first, so that a faulty template leaves the old rows in place.
    const blueprint = reusable?.blueprint ?? compile(template, context);
    giveBack();
    const isStatic = (node: Node): boolean =>
      node !== template && !(node as HTMLElement).dataset?.part;
    const statics = [...list.childNodes].filter(isStatic);
    const end = list.appendChild(new Comment());
    if (reusable) recoverRows(reusable.end, end);
    const bringBack = putAway(list, template, statics);
    current = { end, blueprint, compiled: contentOf(template), bringBack };
    refocus();
    return current;
  }

  function show(items: unknown[], dropped = 0): void {
    const template = findTemplate();
    if (!template) throw new Error("it has no <template>");
    // The observer would otherwise make a record of every row.
    changes.disconnect();
    try {
      const { end, blueprint } = stillValid(template) ?? takeOver(template);
      const focused = document.activeElement as HTMLElement | null;
      dropRows(end, dropped);
      showRows(end, blueprint, items, context.keyOf());
      context.reportMisses();
      // Without moveBefore(), a row that moves loses the focus.
      if (focused && focused !== document.activeElement && list.contains(focused))
        focused.focus({ preventScroll: true });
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
    if (!restoreFallback(list)) return;
    // The built rows are gone for good, so their mark must not come back with the other attributes.
    scope.attributes.undo(list);
    list.removeAttribute(builtMark);
  });
  return {
    show,
    rows: () => (current ? nodesOfRows(current.end) : builtRows(list)),
    isLost: () => current !== undefined && !isIntact(current),
  };
}
