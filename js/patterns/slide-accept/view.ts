import css from "../../../css/features/slide-track.css";
import { adoptStyles } from "../../core/dom/adopt.ts";
import { isPart, part, removePart, setAttributes } from "../../core/dom/elements.ts";
import { keepFocus } from "../../core/dom/focus.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { findButton } from "./button.ts";
import type { SlideAcceptSettings } from "./types.ts";

export interface View {
  track: HTMLElement;
  handle: HTMLInputElement;
  /** Shows the handle at this percentage of the track. */
  draw(this: void, value: number, isActivated: boolean): void;
}

/** What the author's content says, without its icons and what is hidden. */
function wordsIn(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLImageElement) return node.alt;
  return [...node.childNodes]
    .map((child) =>
      child instanceof Element && child.matches("[hidden],[aria-hidden=true],svg,[data-part]")
        ? ""
        : wordsIn(child),
    )
    .join("");
}

/** The track lies over the author's content, which keeps its size. */
export function createView(scope: Scope<SlideAcceptSettings>, reset: () => void): View {
  const { element, options, attributes, onUpdate, onDestroy } = scope;
  const track = part("span", "track", { class: "slide-track" });
  const label = part("span", "label", { role: "status" });
  // The handle is a native input, because TalkBack can't adjust anything else.
  const handle = part("input", "handle", {
    class: "slide-handle",
    type: "range",
    step: "5",
    role: "slider",
    "aria-valuemin": 0,
    "aria-valuemax": 100,
  });
  const refocus = keepFocus(scope, track);
  let shown = { value: 0, isActivated: false };

  function draw(value: number, isActivated: boolean): void {
    shown = { value, isActivated };
    const button = findButton(element);
    const name =
      options.label ||
      (button instanceof HTMLInputElement ? button.value : wordsIn(element)).trim() ||
      "Slide to confirm";
    const text = isActivated ? options.activatedLabel : name;
    if (label.textContent !== text) label.textContent = text;
    const authors = (attribute: string): string | null =>
      button?.getAttribute(attribute) ?? element.getAttribute(attribute);
    handle.value = `${Math.round(value)}`;
    setAttributes(handle, {
      "aria-label": authors("aria-label") ?? name,
      "aria-labelledby": authors("aria-labelledby"),
      "aria-describedby": authors("aria-describedby"),
      "aria-valuetext": isActivated && text,
      "aria-valuenow": Math.round(value),
    });
    handle.disabled =
      options.disabled || Boolean(button?.matches("[disabled],[aria-disabled=true]"));
    track.style.setProperty("--_at", `${value / 100}`);
    track.dataset.pwAttention = isInSight && !value && !handle.disabled ? options.attention : "";
    attributes.set(element, { "data-activated": isActivated });
    if (button) attributes.set(button, { inert: true });
    adoptStyles(element, css);
    if (track.parentNode !== element) {
      element.append(track);
      refocus();
    }
    changes.takeRecords();
  }

  function redraw(): void {
    if (!isPart(track)) scope.restart();
    // A morph has taken the mark away, so the element may now stand for something
    // that nobody has accepted.
    else if (shown.isActivated && !element.hasAttribute("data-activated")) reset();
    else draw(shown.value, shown.isActivated);
  }

  const changes = new MutationObserver(redraw);
  let isInSight = false;
  // The hint plays for a few seconds only, so it waits to be seen.
  const sight = new IntersectionObserver((entries) => {
    for (const entry of entries) isInSight = entry.isIntersecting;
    redraw();
  });

  // Markup restored from a copy of the page has the track of an earlier script.
  element.querySelector(":scope>.slide-track")?.remove();
  // The handle belongs to no form, so it is neither sent nor reset with one.
  handle.setAttribute("form", "");
  track.append(label, handle);
  changes.observe(element, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: [
      "disabled",
      "aria-disabled",
      "aria-label",
      "value",
      "hidden",
      "inert",
      "data-part",
      "data-activated",
    ],
  });
  sight.observe(element);
  onUpdate(redraw);
  onDestroy(() => {
    changes.disconnect();
    sight.disconnect();
    removePart(track);
  });
  redraw();
  return { track, handle, draw };
}
