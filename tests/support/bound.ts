import type { Page } from "@playwright/test";
import * as patterns from "../../js/patterns/index.ts";

/** Says whether every pattern on the page has its controller and its data. */
export const isBound = (page: Page) =>
  page.evaluate((selector) => {
    const hasController = (element) => Object.getOwnPropertySymbols(element).some((key) => key.description.startsWith("plainweave."));
    return [...document.querySelectorAll(selector)].every(hasController) && !document.querySelector("[data-loading]");
  }, Object.values(patterns).map(({ selector }) => selector).join());
