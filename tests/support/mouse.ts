import type { Page } from "@playwright/test";

export async function click(page: Page, selector: string) {
  const { x, y } = await page.evaluate((target) => box(target), selector);
  await page.mouse.click(x, y);
}

/** Presses and moves, and leaves the button down. */
export async function pull(page: Page, { x, y }, dx: number, dy = 0) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 5 });
}

export async function drag(page: Page, from, dx: number, dy = 0) {
  await pull(page, from, dx, dy);
  await page.mouse.up();
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}
