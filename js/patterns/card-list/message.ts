import { isPart, part, removePart } from "../../core/dom/elements.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import type { CardListSettings } from "./types.ts";

type State = "loading" | "error" | "empty" | undefined;

interface Message {
  show(this: void, state: State, cause?: string): void;
  redraw(this: void): void;
}

/** Screen readers may miss text that arrives together with its live region, so it is written again after this long. */
const echoDelay = 100;

/** An element of whatever kind the list allows, and the paragraph in it. */
function createLine(list: HTMLElement): [HTMLElement, HTMLElement] {
  const isTable = list.matches("table,tbody");
  const element = part(isTable ? "tr" : list.matches("ul,ol,menu") ? "li" : "div", "message");
  const holder = isTable
    ? Object.assign((element as HTMLTableRowElement).insertCell(), { colSpan: 99 })
    : element;
  return [element, holder.appendChild(document.createElement("p"))];
}

/** A list's state, as an attribute and as its first child. */
export function createMessage({
  element: list,
  options,
  attributes,
  onDestroy,
}: Scope<CardListSettings>): Message {
  let [element, line] = createLine(list);
  let current: [State, string?] = [undefined];
  let timer = 0;

  const redraw = (): void => show(...current);
  const changes = new MutationObserver(
    () => (element.parentNode !== list || attributes.isLost(list)) && redraw(),
  );

  function show(state: State, cause = ""): void {
    current = [state, cause];
    clearTimeout(timer);
    changes.disconnect();
    attributes.set(list, {
      "data-loading": state === "loading",
      "data-error": state === "error",
      "data-empty": state === "empty",
    });
    if (!state) return removePart(element);
    if (!isPart(element)) [element, line] = createLine(list);
    const text = {
      loading: options.labelLoading,
      empty: options.labelEmpty,
      error: options.labelError.replace("{cause}", () => cause),
    }[state];
    line.setAttribute("role", state === "error" ? "alert" : "status");
    line.textContent = text;
    if (element.parentNode !== list) {
      list.prepend(element);
      if (state !== "error") timer = window.setTimeout(() => (line.textContent = text), echoDelay);
    }
    // A morph takes both the attribute and the child away.
    changes.observe(list, { childList: true, attributes: true });
  }

  // Markup restored from a copy of the page has the message of an earlier script.
  list.querySelector(":scope>[data-part=message]")?.remove();
  onDestroy(() => show(undefined));
  return { show, redraw };
}
