// An element whose text is a value put into words, as that of a <time> or a <data> is.

import { keepFresh } from "./fresh.ts";
import type { Scope } from "./pattern.ts";
import { mainText, textEdits, textsIn } from "../dom/text.ts";
import { warn } from "./warn.ts";

interface Wording {
  /** The attribute that holds the value. Without it, the text is the value. */
  attribute: string;
  /**
   * Returns the words to show, or a string that says what is wrong, or undefined to
   * leave the author's text.
   */
  phrase(
    this: void,
    value: string,
    isInText: boolean,
  ): [text: string, title?: string] | string | undefined;
  changesWithTime?(this: void): boolean;
}

export function showValue(
  { element, attributes, onUpdate, onDestroy }: Scope<unknown>,
  { attribute, phrase, changesWithTime }: Wording,
): void {
  const texts = textEdits();
  /** The value that we copied from the text into the attribute. */
  let copied: string | undefined;
  let warned = "";

  function warnOnce(problem: string): void {
    if (problem !== warned) warn(element, problem);
    warned = problem;
  }

  function draw(): void {
    const nodes = textsIn(element);
    const written = element.getAttribute(attribute);
    const isInText = written === null || written === copied;
    const source = isInText ? nodes.map((node) => texts.original(node, "data")).join("") : written;
    const value = source.trim();
    const result = value ? phrase(value, isInText) : undefined;
    const [text, title] = Array.isArray(result) ? result : [];

    attributes.offer(element, { title });
    if (isInText) {
      // Our words are about to replace the value, so it moves to the attribute, where
      // programs can read it.
      copied = text && value;
      attributes.set(element, { [attribute]: copied ?? null });
    }
    if (typeof result === "string") warnOnce(result);
    // A value that can't be put into words shows as written, if the author gave no text.
    const isEmpty = nodes.every((node) => !texts.original(node, "data").trim());
    const shown = typeof result === "string" && isEmpty ? value : text;
    if (!shown) return texts.undo();
    const main = mainText(element, texts);
    for (const node of [main, ...nodes]) texts.set(node, { data: node === main ? shown : "" });
  }

  function redraw(isTick?: boolean): void {
    if (!isTick || changesWithTime?.()) draw();
  }

  draw();
  onUpdate(draw);
  onDestroy(() => texts.undo());
  onDestroy(keepFresh(element, redraw));
}
