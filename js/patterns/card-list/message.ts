import css from "../../../css/features/list-message.css";
import { adoptStyles } from "../../core/dom/adopt.ts";
import { isPart, part, removePart, setAttributes } from "../../core/dom/elements.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { bringIntoView } from "./in-view.ts";
import type { CardListSettings } from "./types.ts";

type State = "loading" | "error" | "empty" | "notice" | undefined;

/** Counts of items, and of the lines of a log. */
interface Result {
  shown: number;
  skipped: number;
  gone: number;
}

interface Message {
  show(this: void, state: State, cause?: string): void;
  /** Says what a load has brought, if there is anything to say. */
  showResult(this: void, result: Result): void;
  redraw(this: void): void;
}

/** Screen readers may miss text that arrives together with its live region, so it is written again after this long. */
const echoDelay = 100;

/** The message's part is of whatever kind the list allows as a child. Its text goes in a paragraph. */
function createLine(list: HTMLElement): { element: HTMLElement; paragraph: HTMLElement } {
  const paragraph = document.createElement("p");
  if (list.matches("table,tbody")) {
    const row = part("tr", "message");
    const cell = row.insertCell();
    cell.colSpan = 99;
    cell.append(paragraph);
    return { element: row, paragraph };
  }
  const element = part(list.matches("ul,ol,menu") ? "li" : "div", "message");
  element.append(paragraph);
  return { element, paragraph };
}

/** Shows a list's state, as an attribute and as its first child. */
export function createMessage({
  element: list,
  options,
  attributes,
  listen,
  onDestroy,
}: Scope<CardListSettings>): Message {
  let line = createLine(list);
  let current: [State, string?] = [undefined];
  let latest: Result = { shown: 0, skipped: 0, gone: 0 };
  let timer = 0;

  function describeLines(): string {
    const count = (label: string, amount: number): string =>
      amount > 0 ? label.replace("{count}", `${amount}`) : "";
    return `${count(options.labelSkipped, latest.skipped)} ${count(options.labelGone, latest.gone)}`.trim();
  }

  function showResult(result: Result): void {
    latest = result;
    if (describeLines()) show("notice");
    else show(result.shown > 0 ? undefined : "empty");
  }

  const redraw = (): void => show(...current);
  const changes = new MutationObserver(() => {
    if (line.element.parentNode !== list || attributes.isLost(list)) redraw();
  });

  const isPinned = (): boolean =>
    Boolean(options.refresh || options.follow) &&
    current[0] !== undefined &&
    current[0] !== "loading";

  function pin(): void {
    if (isPinned()) bringIntoView(line.element, list);
    else if (isPart(line.element)) line.element.removeAttribute("style");
  }

  function show(state: State, cause = ""): void {
    current = [state, cause];
    clearTimeout(timer);
    changes.disconnect();
    attributes.set(list, {
      "data-loading": state === "loading",
      "data-error": state === "error",
      "data-empty": state === "empty",
    });
    if (!state) return removePart(line.element);
    adoptStyles(list, css);
    if (!isPart(line.element)) line = createLine(list);
    const { element, paragraph } = line;
    const text = {
      loading: options.labelLoading,
      empty: options.labelEmpty,
      notice: describeLines(),
      error: options.labelError.replace("{cause}", () => cause),
    }[state];
    const write = (): void => {
      paragraph.textContent = text;
    };
    paragraph.setAttribute("role", state === "error" ? "alert" : "status");
    setAttributes(element, {
      "data-pw-state": state,
      "data-pw-live": isPinned(),
    });
    // A screen reader would say the same words again at each refresh.
    if (paragraph.textContent !== text) write();
    if (element.parentNode !== list) {
      list.prepend(element);
      if (state !== "error") timer = window.setTimeout(write, echoDelay);
    }
    pin();
    // A morph takes both the attribute and the child away.
    changes.observe(list, { childList: true, attributes: true });
  }

  // Markup restored from a copy of the page has the message of an earlier script.
  list.querySelector(":scope>[data-part=message]")?.remove();
  listen(document, "scroll", pin, { capture: true, passive: true });
  onDestroy(() => show(undefined));
  return { show, showResult, redraw };
}
