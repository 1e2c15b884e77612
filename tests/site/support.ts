import { isBound } from "../support/bound.ts";
import { sitePath } from "../support/paths.ts";
import { expect, test as base } from "../support/test.ts";

export const test = base.extend<{
  show: (example: string, width: number, height?: number) => Promise<void>;
}>({
  show: async ({ tab, server }, use) => {
    await use(async (example, width, height = 600) => {
      await tab.setViewportSize({ width, height });
      await tab.goto(`${server.origin}${sitePath}demos/${example}.html`);
      await expect.poll(() => isBound(tab)).toBe(true);
    });
  },
});
