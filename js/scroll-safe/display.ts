import { styleEdits } from "../core/edits.ts";
import type { Scope } from "../core/pattern.ts";
import type { ScrollSafeSettings } from "./settings.ts";
import { rangeOf } from "./value.ts";

/** Returns the function that shows the value in the fill, the ticks and the outputs. */
export function createDisplay({ element, options, onDestroy }: Scope<ScrollSafeSettings, HTMLInputElement>): () => void {
  const isVertical = /^(vertical|sideways)/.test(getComputedStyle(element).writingMode);
  const styles = styleEdits();
  const authors = new Map<HTMLOutputElement, Node[]>();

  onDestroy(() => {
    styles.undo();
    for (const [output, nodes] of authors) output.replaceChildren(...nodes);
  });

  return () => {
    const [least, length] = rangeOf(element);
    const shareOf = (value: number): number => (value - least) / length || 0;
    const filled = shareOf(element.valueAsNumber);
    const ticks = options.ticks || Array.from(element.list?.options ?? [], ({ value }) => Number(value || NaN)).filter(Number.isFinite);
    const layers = ticks.map(shareOf).filter((share) => share >= 0 && share <= 1).map((share) =>
      `radial-gradient(circle at calc(50% + (100% - var(--_thumb))*${share - 0.5}*var(--_way)),var(${share > filled ? "--_tick" : "--_passed"}))`,
    );
    if (!isVertical) styles.set(element, { "--_filled": filled, "--_ticks": layers.join() || undefined });

    for (const output of (element.getRootNode() as ParentNode).querySelectorAll<HTMLOutputElement>(`output[for~="${CSS.escape(element.id)}"]`)) {
      // One that belongs to several inputs shows a result that only its author knows.
      if (output.htmlFor.length > 1) continue;
      if (!authors.has(output)) authors.set(output, [...output.childNodes]);
      if (output.value !== element.value) output.value = element.value;
    }
  };
}
