import type { Page } from "@playwright/test";
import * as patterns from "../../js/patterns/index.ts";

/** Says whether every pattern on the page has its controller and its data. One element may be two patterns. */
export const isBound = (page: Page) =>
  page.evaluate(
    (all) =>
      all.every(({ name, selector }) =>
        [...document.querySelectorAll(selector)].every(
          (element) => Symbol.for(`plainweave.${name}`) in element,
        ),
      ) && !document.querySelector("[data-loading]"),
    Object.values(patterns).map(({ name, selector }) => ({ name, selector })),
  );
