import { candidatesOf } from "../../../core/dom/items.ts";
import { readAxis } from "../measure.ts";
import type { BuiltInTrait } from "./trait.ts";

/**
 * Tells the stylesheet the sizes of the first and last items, when their content sets them. It
 * needs those to make room at the ends.
 */
export const contain: BuiltInTrait = (_, { element, styles, on }) => {
  on("clear", () => {
    const style = getComputedStyle(element);
    const isSizedByItems = style.getPropertyValue("--_own-item").trim() === "auto";
    const { outer } = readAxis(style);
    const sizes = isSizedByItems
      ? candidatesOf(element)
          .map((item) => item[outer])
          .filter(Boolean)
      : [];
    styles.set(element, {
      "--_first": sizes[0] && `${sizes[0]}px`,
      "--_last": sizes[0] && `${sizes.at(-1)}px`,
    });
  });
};
