// What a page does as it loads: its errors, its console, and its requests.

import type { ConsoleMessage, Page } from "playwright-core";
import type { Finding } from "./probe.ts";
import { offsetMark } from "./serve.ts";

type Note = (finding: Finding) => void;

/** Our own warnings end with their element, which says where in the source they belong. */
async function offsetOf(entry: ConsoleMessage): Promise<number> {
  const offset = await entry
    .args()
    .at(-1)
    ?.evaluate(
      (last: unknown, mark) =>
        last instanceof Element ? Number(last.closest(`[${mark}]`)?.getAttribute(mark)) : 0,
      offsetMark,
    )
    .catch(() => 0);
  return offset || 0;
}

export function listen(page: Page, origin: string, note: Note): void {
  page.on("pageerror", ({ message }) =>
    note({ rule: "console", message: `A script threw: ${message}`, offset: 0 }),
  );
  page.on("response", (response) => {
    // A broken picture is reported with its element, by the probe.
    if (response.status() < 400 || response.request().resourceType() === "image") return;
    const path = response.url().replace(origin, "");
    note({
      rule: "missing-file",
      message: `${path} answered with ${response.status()}.`,
      offset: 0,
    });
  });
  page.on("console", async (entry) => {
    if (!/^(error|warning)$/.test(entry.type())) return;
    // The rules for files and pictures report these.
    if (entry.text().startsWith("Failed to load resource")) return;
    const text = entry
      .text()
      .replace(/ JSHandle@node$/, "")
      .replaceAll(origin, "");
    note({
      rule: "console",
      message: `The console says: ${text}`,
      offset: await offsetOf(entry),
      ...(entry.type() === "warning" && { isWarning: true }),
    });
  });
}

/** Stops every request to another origin, and notes it. */
export async function blockNetwork(page: Page, origin: string, note: Note): Promise<void> {
  function noteBlocked(address: string): void {
    const message = `A request to ${new URL(address).origin} was blocked. --network allows it.`;
    note({ rule: "network", message, offset: 0, isWarning: true });
  }

  await page.context().route(
    (address) => address.origin !== origin,
    (route) => {
      noteBlocked(route.request().url());
      return route.abort();
    },
  );
  await page.context().routeWebSocket(/./, (socket) => {
    noteBlocked(socket.url());
    return socket.close();
  });
}
