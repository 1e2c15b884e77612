import { createRequire } from "node:module";
import { pinnedFonts } from "./fonts.ts";
import { fromRoot } from "./paths.ts";

/** Playwright can't drive a Firefox so old. Puppeteer can, and its Page is nearly the same. */
export async function launchFirefox140(executablePath: string, extraPrefsFirefox: object) {
  const puppeteer = createRequire(fromRoot("tests/browsers/"))("puppeteer-core");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, defaultViewport: null, extraPrefsFirefox, env: pinnedFonts() });
  const page = await browser.newPage();
  const { browsingContext } = page.mainFrame();
  const screenshot = page.screenshot.bind(page);
  // Its own setViewport() also sets the screen's orientation, which this Firefox refuses.
  page.setViewportSize = (viewport) => browsingContext.setViewport({ viewport });
  page.screenshot = async () => Buffer.from(await screenshot());
  return { page, close: () => browser.close() };
}
