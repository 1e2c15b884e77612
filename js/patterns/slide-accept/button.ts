import type { Scope } from "../../core/binding/pattern.ts";

type Button = HTMLButtonElement | HTMLInputElement;

export const findButton = (element: HTMLElement): Button | null =>
  element.querySelector<Button>("button,[type=submit],[type=button]");

/** Lets nothing press the author's button, not even Enter in a field, but the function returned. That says whether the press was taken. */
export function guardButton(
  { element, listen }: Scope<unknown>,
  handle: HTMLElement,
): () => boolean {
  let isPressing = false;

  listen(
    element,
    "click",
    (event) => {
      if (isPressing || !findButton(element)?.contains(event.target as Node)) return;
      event.preventDefault();
      event.stopPropagation();
      handle.focus();
    },
    { capture: true },
  );

  return () => {
    const button = findButton(element);
    const form = button?.type === "submit" && button.form;
    let isTaken = !form;
    const stop = listen(
      element.getRootNode(),
      "submit",
      ({ target }) => (isTaken ||= target === form),
      { capture: true },
    );
    isPressing = true;
    button?.click();
    isPressing = false;
    stop();
    return isTaken;
  };
}
