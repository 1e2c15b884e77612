import type { Page } from "@playwright/test";

/** Has the page decode a screenshot. Gives red, green, blue and alpha for each pixel of each area. */
async function readAreas(page: Page, areas: number[][]): Promise<number[][]> {
  const image = (await page.screenshot()).toString("base64");
  return page.evaluate(
    async ([base64, rectangles]) => {
      const bitmap = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (byte) => byte.codePointAt(0))]),
      );
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      return rectangles.map((rectangle) => Array.from(context.getImageData(...rectangle).data));
    },
    [image, areas] as const,
  );
}

/** The share of an area's pixels, from 0 to 1, that differ clearly from white. */
export async function inkShare(page: Page, { left, top, width, height }) {
  const [data] = await readAreas(page, [[left, top, width, height]]);
  return data.filter((value, index) => index % 4 === 1 && value < 170).length / (data.length / 4);
}

/** The red, green and blue on screen at each point. */
export async function pixelsAt(page: Page, points: { x: number; y: number }[]) {
  return (
    await readAreas(
      page,
      points.map(({ x, y }) => [x, y, 1, 1]),
    )
  ).map((pixel) => pixel.slice(0, 3));
}
