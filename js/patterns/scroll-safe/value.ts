import type { Scope } from "../../core/binding/pattern.ts";

/** The start and the length of the range, as the browser reads them. */
export function rangeOf({ min, max }: HTMLInputElement): [least: number, length: number] {
  const least = Number(min) || 0;
  const most = Number(max || NaN);
  return [least, Math.max((Number.isNaN(most) ? 100 : most) - least, 0)];
}

/** Calls back whenever the value may have changed, also in the ways that send no event. */
export function watchValue(
  { element, listen, onDestroy }: Scope<unknown, HTMLInputElement>,
  changed: () => void,
): void {
  // A script that sets the value sends no event, so these members are wrapped to tell us.
  // That is done on this element alone, and on top of any wrapper that a framework has put there.
  for (const name of ["value", "valueAsNumber", "stepUp", "stepDown"]) {
    const own = Object.getOwnPropertyDescriptor(element, name);
    const original = own ?? Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, name)!;
    const kind = "set" in original ? "set" : "value";
    function andTell(...given: unknown[]): void {
      Reflect.apply(original[kind] as () => void, element, given);
      changed();
    }
    Object.defineProperty(element, name, { ...original, [kind]: andTell });
    onDestroy(() => {
      if (own) Object.defineProperty(element, name, own);
      else Reflect.deleteProperty(element, name);
    });
  }

  const observer = new MutationObserver(changed);
  let timer = 0;
  observer.observe(element, { attributeFilter: ["value", "min", "max", "step", "list", "id"] });
  if (element.list)
    observer.observe(element.list, { subtree: true, childList: true, attributes: true });
  listen(element, "input", changed);
  listen(window, "pageshow", changed);
  // A form resets its fields only after it has sent the event.
  listen(element.getRootNode(), "reset", () => (timer = window.setTimeout(changed)), {
    capture: true,
  });
  onDestroy(() => {
    observer.disconnect();
    clearTimeout(timer);
  });
}
