import { part } from "../../../core/dom/elements.ts";
import { describeItem, type BuiltInTrait } from "./trait.ts";

export const counter: BuiltInTrait = (_, engine) => {
  const { options, extraControls, on, detail } = engine;
  // The bar's status says the same to a screen reader, in words.
  const count = part("span", "counter", { "aria-hidden": "true" });

  on("apply", () => {
    if (options.controls.includes("counter")) extraControls.add(count);
    else extraControls.delete(count);
  });
  on("status", () => {
    if (extraControls.has(count))
      count.textContent = describeItem(engine, detail().index, options.labelCounter);
  });
};
