import { followGestures, shareAlong } from "../../core/dom/gesture.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import type { ScrollSafeSettings } from "./settings.ts";
import { rangeOf } from "./value.ts";

/**
 * Takes over from the browser for a finger or a pen. A mouse can't be mistaken for a scroll, so it
 * stays the browser's.
 */
export function followTouch(scope: Scope<ScrollSafeSettings, HTMLInputElement>): void {
  const { element, options, attributes, listen } = scope;
  const setActive = (isActive: boolean): void =>
    attributes.set(element, { "data-active": isActive });
  const tell = (type: string): boolean =>
    element.dispatchEvent(new Event(type, { bubbles: true, composed: type === "input" }));

  function setValue(value: string): void {
    const before = element.value;
    // A framework such as React puts its own setter on the element, and ignores an input event
    // whose value it has seen set. So this uses the prototype's setter.
    Reflect.set(HTMLInputElement.prototype, "value", value, element);
    if (element.value !== before) tell("input");
  }

  function moveTo({ clientX }: PointerEvent): void {
    const [least, length] = rangeOf(element);
    const thumb = Number.parseFloat(getComputedStyle(element).getPropertyValue("--_thumb")) || 0;
    setValue(`${least + shareAlong(element, clientX, thumb) * length}`);
  }

  followGestures(scope, element, element, ({ pointerType }) => {
    if (pointerType === "mouse" || element.offsetHeight > element.offsetWidth) {
      setActive(true);
      const stops = (["pointerup", "pointercancel"] as const).map((type) =>
        listen(window, type, () => {
          setActive(false);
          for (const stop of stops) stop();
        }),
      );
      return undefined;
    }
    const before = element.value;
    return {
      hold: options.hold,
      slide(event) {
        setActive(true);
        moveTo(event);
      },
      end(outcome, event) {
        setActive(false);
        if (outcome === "tap") moveTo(event);
        if (outcome === "abort") setValue(before);
        if (element.value !== before) tell("change");
      },
    };
  });
}
