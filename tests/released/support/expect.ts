import type { Page } from "@playwright/test";
import { expect } from "../../support/test.ts";
import { measure } from "./measure.ts";
import { broken, widths, type Relations } from "./relations.ts";

async function faultsOf(tab: Page, lines: string[]) {
  const [measured, sideways] = await Promise.all([
    tab.evaluate(measure),
    tab.evaluate(() => sidewaysScroll()),
  ]);
  return [...broken(lines, measured), ...(sideways > 0 ? ["The page scrolls sideways"] : [])];
}

/** Holds the open page to its recorded relations, at each width. */
export async function expectRelations(tab: Page, relations: Relations) {
  for (const [name, width] of Object.entries(widths)) {
    expect(relations[name]).not.toEqual([]);
    await tab.setViewportSize({ width, height: 800 });
    const lost = () => faultsOf(tab, relations[name]);
    await expect.poll(lost, { message: `At ${width} px`, intervals: [50] }).toEqual([]);
  }
}
