// An element whose text is a value put into words, as that of a <time> or a <data> is.

import { keepFresh } from "./fresh.ts";
import type { Scope } from "./pattern.ts";
import { mainText, textEdits, textsIn } from "../dom/text.ts";
import { warn } from "./warn.ts";

interface Wording {
  /** The attribute that holds the value. Without it, the text is the value. */
  attribute: string;
  /** Undefined leaves the author's text. A string says what is wrong. */
  phrase(this: void, value: string): [text: string, title?: string] | string | undefined;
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

  function draw(): void {
    const nodes = textsIn(element);
    const written = element.getAttribute(attribute);
    const isInText = written === null || written === copied;
    const value = (
      isInText ? nodes.map((node) => texts.original(node, "data")).join("") : written
    ).trim();
    const result = value ? phrase(value) : undefined;
    const [text, title] = Array.isArray(result) ? result : [];

    attributes.offer(element, { title });
    if (isInText) attributes.set(element, { [attribute]: (copied = text && value) ?? null });
    if (typeof result === "string" && warned !== result) warn(element, (warned = result));
    if (!text) return texts.undo();
    const main = mainText(element, texts);
    for (const node of [main, ...nodes]) texts.set(node, { data: node === main ? text : "" });
  }

  draw();
  onUpdate(draw);
  onDestroy(() => texts.undo());
  onDestroy(keepFresh(element, (isTick) => (!isTick || changesWithTime?.()) && draw()));
}
