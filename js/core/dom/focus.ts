import type { Scope } from "../binding/pattern.ts";

/** Returns the function that gives the focus back, to an element that lost it by being taken out of the page just now. */
export function keepFocus(
  { listen }: Pick<Scope<unknown>, "listen">,
  holder: HTMLElement,
): () => void {
  let focused: HTMLElement | undefined;
  listen(holder, "focusin", ({ target }) => (focused = target as HTMLElement));
  listen(holder, "focusout", () =>
    setTimeout(() => focused?.matches(":focus") || (focused = undefined)),
  );
  return () => document.activeElement === document.body && focused?.focus({ preventScroll: true });
}
