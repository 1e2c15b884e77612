import type { Scope } from "../binding/pattern.ts";

/**
 * An element loses the focus when it is taken out of the page. Call the function returned, once it
 * is back, to focus it again.
 */
export function keepFocus(
  { listen }: Pick<Scope<unknown>, "listen">,
  holder: HTMLElement,
): () => void {
  let focused: HTMLElement | undefined;
  listen(holder, "focusin", ({ target }) => (focused = target as HTMLElement));
  function forgetIfBlurred(): void {
    if (!focused?.matches(":focus")) focused = undefined;
  }
  // The wait leaves time for a removed element to be put back.
  listen(holder, "focusout", () => setTimeout(forgetIfBlurred));
  return () => {
    if (document.activeElement === document.body) focused?.focus({ preventScroll: true });
  };
}
