import { bind, type Controller, type Optional, type Scope } from "../core/pattern.ts";
import { warn } from "../core/warn.ts";
import { keepFresh } from "./clock.ts";
import { phrase } from "./phrase.ts";
import { settings, type TimeSettings } from "./settings.ts";

export type TimeOptions = Optional<TimeSettings>;
export type Time = Controller<TimeOptions>;

/** The nearest `lang`. If it is no language tag, the browser's own applies. */
function languageOf(element: Element): string | undefined {
  try {
    return Intl.getCanonicalLocales(element.closest("[lang]")!.getAttribute("lang")!.trim().replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

function createTime({ element, options, attributes, onUpdate, onDestroy }: Scope<TimeSettings>): object {
  let authors: ChildNode[] = [];
  let ours: Text | undefined;
  let written = "";
  /** The value that we copied from the text into `datetime`. */
  let copied: string | undefined;
  let refused = "";

  const isOurs = (): boolean => element.firstChild === ours && !ours.nextSibling && ours.data === written;

  function giveBack(): void {
    if (isOurs()) element.replaceChildren(...authors);
  }

  function draw(): void {
    if (!isOurs()) authors = [...element.childNodes];
    const attribute = element.getAttribute("datetime");
    const isInText = attribute === null || attribute === copied;
    const value = (isInText ? authors.map((node) => node.textContent).join("") : attribute).trim();
    const [text, title] = phrase(value, options.format, languageOf(element), new Date()) ?? [];

    attributes.offer(element, { title });
    if (isInText) attributes.set(element, { datetime: (copied = text && value) ?? null });
    if (!text) {
      if (value && refused !== value) warn(element, `can't show "${(refused = value)}" as ${options.format}. Use a value such as 2031-05-04, 2031-05-04T21:10Z or PT31M.`);
      giveBack();
    } else if (!isOurs() || text !== written) {
      element.replaceChildren((ours = new Text((written = text))));
    }
  }

  draw();
  onUpdate(draw);
  onDestroy(giveBack);
  onDestroy(keepFresh(element, (isTick) => (!isTick || options.format === "relative") && draw()));
  return {};
}

/** Rewrites a `<time>` in the reader's words, or returns the controller that it already has. */
export function time(element: HTMLElement, options?: TimeOptions): Time {
  return bind("time", settings, createTime, element, options);
}
