import { part } from "../core/dom.ts";
import type { Scope } from "../core/pattern.ts";
import type { CardListSettings } from "./types.ts";

type State = "loading" | "error" | "empty" | undefined;

interface Message {
  element: HTMLElement;
  show(this: void, state: State, cause?: string): void;
  redraw(this: void): void;
}

/** Screen readers may miss text that arrives together with its live region, so it is written again after this long. */
const echoDelay = 100;

/** A list's state, as an attribute and as a first child of whatever kind the list allows. */
export function createMessage({ element: list, options, attributes, onDestroy }: Scope<CardListSettings>): Message {
  const isTable = list.matches("table,tbody");
  const element = part(isTable ? "tr" : list.matches("ul,ol,menu") ? "li" : "div", "message");
  const holder = isTable ? Object.assign((element as HTMLTableRowElement).insertCell(), { colSpan: 99 }) : element;
  const line = holder.appendChild(document.createElement("p"));
  let current: [State, string?] = [undefined];
  let timer = 0;

  function show(state: State, cause = ""): void {
    current = [state, cause];
    clearTimeout(timer);
    attributes.set(list, { "data-loading": state === "loading", "data-error": state === "error", "data-empty": state === "empty" });
    if (!state) return element.remove();
    const text = { loading: options.labelLoading, empty: options.labelEmpty, error: options.labelError.replace("{cause}", () => cause) }[state];
    line.setAttribute("role", state === "error" ? "alert" : "status");
    line.textContent = text;
    if (element.parentNode) return;
    list.prepend(element);
    if (state !== "error") timer = window.setTimeout(() => (line.textContent = text), echoDelay);
  }

  onDestroy(() => show(undefined));
  return { element, show, redraw: () => show(...current) };
}
