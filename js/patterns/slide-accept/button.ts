import type { Scope } from "../../core/binding/pattern.ts";

type Button = HTMLButtonElement | HTMLInputElement;

export const findButton = (element: HTMLElement): Button | null =>
  element.querySelector<Button>("button,[type=submit],[type=button]");

/**
 * Blocks every press of the author's button, even by Enter in a field. Returns the
 * one function that can press it, which returns false if the button's form was not
 * submitted, as when a field is invalid.
 */
export function guardButton(
  { element, listen }: Scope<unknown>,
  handle: HTMLElement,
): () => boolean {
  let isPressing = false;

  function block(click: Event): void {
    if (isPressing || !findButton(element)?.contains(click.target as Node)) return;
    click.preventDefault();
    click.stopPropagation();
    handle.focus();
  }

  listen(element, "click", block, { capture: true });

  return () => {
    const button = findButton(element);
    const form = button?.type === "submit" && button.form;
    let isTaken = !form;
    function noteSubmit({ target }: Event): void {
      if (target === form) isTaken = true;
    }
    const stop = listen(element.getRootNode(), "submit", noteSubmit, { capture: true });
    isPressing = true;
    button?.click();
    isPressing = false;
    stop();
    return isTaken;
  };
}
