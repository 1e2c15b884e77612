import type { Page } from "@playwright/test";

/** The share of an area's pixels, from 0 to 1, that differ clearly from white. */
export async function inkShare(page: Page, { left: x, top: y, width, height }) {
  const image = await page.screenshot({ clip: { x, y, width, height } });
  return page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
    return data.filter((value, index) => index % 4 === 1 && value < 170).length / (data.length / 4);
  }, [...image]);
}
