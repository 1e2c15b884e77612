import { bind, type Controller, type Optional, type Scope } from "../../core/pattern.ts";
import { mainText, textEdits, textsIn } from "../../core/text.ts";
import { warn } from "../../core/warn.ts";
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
  const texts = textEdits();
  /** The value that we copied from the text into `datetime`. */
  let copied: string | undefined;
  let refused = "";

  function draw(): void {
    const nodes = textsIn(element);
    const attribute = element.getAttribute("datetime");
    const isInText = attribute === null || attribute === copied;
    const value = (isInText ? nodes.map((node) => texts.original(node, "data")).join("") : attribute).trim();
    const [text, title] = phrase(value, options.format, languageOf(element), new Date()) ?? [];

    attributes.offer(element, { title });
    if (isInText) attributes.set(element, { datetime: (copied = text && value) ?? null });
    if (!text) {
      if (value && refused !== value) warn(element, `can't show "${(refused = value)}" as ${options.format}. Use a value such as 2031-05-04, 2031-05-04T21:10Z or PT31M.`);
      texts.undo();
    } else {
      const main = mainText(element, texts);
      for (const node of [main, ...nodes]) texts.set(node, { data: node === main ? text : "" });
    }
  }

  draw();
  onUpdate(draw);
  onDestroy(() => texts.undo());
  onDestroy(keepFresh(element, (isTick) => (!isTick || options.format === "relative") && draw()));
  return {};
}

/** Rewrites a `<time>` in the reader's words, or returns the controller that it already has. */
export function time(element: HTMLElement, options?: TimeOptions): Time {
  return bind("time", settings, createTime, element, options);
}
