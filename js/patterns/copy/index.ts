import css from "../../../css/features/copy.css";
import { adoptStyles } from "../../core/dom/adopt.ts";
import { isPart, part, removePart, setAttributes } from "../../core/dom/elements.ts";
import { observe } from "../../core/binding/observe.ts";
import { bind, type Controller, type Optional, type Scope } from "../../core/binding/pattern.ts";
import { settings, type CopySettings } from "./settings.ts";

export type CopyOptions = Optional<CopySettings>;
export type Copy = Controller<CopyOptions>;

declare global {
  interface HTMLElementEventMap {
    "copy:done": CustomEvent<{ text: string }>;
  }
}

/** The milliseconds for which a button shows its message. */
const messageTime = 2500;

/**
 * A node's text as it is shown: with a line for each `<br>`, and without the button
 * or what is hidden.
 */
function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (
    !(node instanceof Element) ||
    node.matches("[data-part],[hidden],[aria-hidden=true]") ||
    getComputedStyle(node).userSelect === "none"
  )
    return "";
  return node.localName === "br" ? "\n" : [...node.childNodes].map(textOf).join("");
}

function createCopy(scope: Scope<CopySettings>): object {
  const { element, options, attributes, listen, send, onUpdate, onDestroy } = scope;
  const buttons = new Map<HTMLElement, HTMLButtonElement>();

  function say(button: HTMLElement, message: string): void {
    const span = Object.assign(document.createElement("span"), { textContent: message });
    button.replaceChildren(...(message ? [span] : []));
    draw();
  }

  async function copyFrom(pre: Element, button: HTMLElement): Promise<void> {
    const text = [...pre.childNodes].map(textOf).join("");
    try {
      await navigator.clipboard.writeText(text);
      say(button, options.labelCopied);
      send("done", { text });
    } catch {
      // There is no clipboard on plain http, so the last step is left to the reader.
      getSelection()?.setBaseAndExtent(pre, 1, pre, pre.childNodes.length);
      say(button, options.labelSelected);
    }
    setTimeout(() => {
      if (button.isConnected) say(button, "");
    }, messageTime);
  }

  function drawButton(pre: HTMLElement): void {
    // A page restored from a history cache, such as Turbo's, still has the button of
    // an earlier script.
    if (!buttons.has(pre)) pre.querySelector(":scope>[data-part=copy]")?.remove();
    const button =
      buttons.get(pre) ?? part("button", "copy", { type: "button", "aria-live": "polite" });
    const label = !button.textContent && options.labelCopy;
    buttons.set(pre, setAttributes(button, { "aria-label": label, title: label }));
    // The button goes inside the block, so that the block keeps its place among its siblings.
    if (pre.firstChild !== button) pre.prepend(button);
  }

  function draw(): void {
    const blocks = new Set(
      [element, ...element.querySelectorAll("pre")].filter(
        (pre) => pre.localName === "pre" && pre.closest("[data-copy]") === element,
      ),
    );
    for (const [pre, button] of buttons) {
      if (blocks.has(pre) && isPart(button)) continue;
      buttons.delete(pre);
      removePart(button);
    }
    for (const pre of blocks) drawButton(pre);
    adoptStyles(element, css);
  }

  function copyIfPressed({ target }: Event): void {
    for (const [pre, button] of buttons) if (button === target) void copyFrom(pre, button);
  }

  /**
   * In a block that scrolls backwards, WebKit and Chromium 123 misplace a sticky box. There, the
   * button is placed by script.
   */
  function keepButtonInView({ target }: Event): void {
    const pre = target as HTMLElement;
    const button = buttons.get(pre);
    if (!button) return;
    const { scrollLeft } = pre;
    button.style.cssText =
      scrollLeft < 0 ? `position:relative;inset:0 ${-scrollLeft}px auto auto` : "";
  }

  attributes.offer(element, { "data-copy": true });
  listen(element, "click", copyIfPressed, { capture: true });
  listen(element, "scroll", keepButtonInView, { capture: true, passive: true });
  observe(scope, element, { subtree: true, childList: true, attributeFilter: ["data-copy"] }, draw);
  onUpdate(draw);
  onDestroy(() => buttons.forEach((button) => removePart(button)));
  draw();
  return {};
}

/**
 * Gives a `<pre>`, or each one in this element, a button that copies it. Or returns the controller
 * that it already has.
 */
export function copy(element: HTMLElement, options?: CopyOptions): Copy {
  return bind("copy", settings, createCopy, element, options);
}
