import type { Scope } from "../../core/binding/pattern.ts";
import { styleEdits } from "../../core/dom/styles.ts";
import { mainText, textEdits, textsIn } from "../../core/dom/text.ts";
import type { ScrollSafeSettings } from "./settings.ts";
import { rangeOf } from "./value.ts";

const number = /[-−]?\d+([.,]\d+)*/;

/** Returns the function that shows the value in the fill, the ticks and the outputs. */
export function createDisplay({
  element,
  options,
  listen,
  onDestroy,
}: Scope<ScrollSafeSettings, HTMLInputElement>): () => void {
  const isVertical = /^(vertical|sideways)/.test(getComputedStyle(element).writingMode);
  const styles = styleEdits();
  const texts = textEdits();
  const changes = new MutationObserver(draw);

  onDestroy(() => {
    styles.undo();
    texts.undo();
    changes.disconnect();
  });

  // WebKit copies an output's text when its form is reset, and that must be the author's.
  function restoreOutputs({ target }: Event): void {
    if (target === element.form) texts.undo();
  }
  listen(element.getRootNode(), "reset", restoreOutputs, { capture: true });

  /** The value takes the place of the author's number, so that a unit beside it stays. */
  function showIn(output: HTMLOutputElement): void {
    const node =
      textsIn(output).find((each) => number.test(texts.original(each, "data"))) ??
      mainText(output, texts);
    const written = texts.original(node, "data");
    texts.set(node, {
      data: number.test(written) ? written.replace(number, element.value) : element.value,
    });
    changes.observe(output, { subtree: true, childList: true, characterData: true });
  }

  function drawTrack(): void {
    const [least, length] = rangeOf(element);
    const shareOf = (value: number): number => (value - least) / length || 0;
    const filled = shareOf(element.valueAsNumber);
    const ticks =
      options.ticks ||
      Array.from(element.list?.options ?? [], ({ value }) => Number(value || NaN)).filter(
        Number.isFinite,
      );
    const layers = ticks
      .map(shareOf)
      .filter((share) => share >= 0 && share <= 1)
      .map(
        (share) =>
          `radial-gradient(circle at calc(50% + (100% - var(--_thumb))*${share - 0.5}*var(--_way)),var(${share > filled ? "--_tick" : "--_passed"}))`,
      );
    styles.set(element, { "--_filled": filled, "--_ticks": layers.join() || undefined });
  }

  function draw(): void {
    if (!isVertical) drawTrack();
    const root = element.getRootNode() as ParentNode;
    const outputs = root.querySelectorAll<HTMLOutputElement>(
      `output[for~="${CSS.escape(element.id)}"]`,
    );
    for (const output of outputs) {
      // An output that belongs to several inputs shows a result that only its author knows.
      if (output.htmlFor.length === 1) showIn(output);
    }
    changes.takeRecords();
  }

  // A morph puts back the style and the text that the server wrote.
  changes.observe(element, { attributeFilter: ["style"] });
  return draw;
}
