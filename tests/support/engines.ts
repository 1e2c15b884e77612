import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox, webkit, type LaunchOptions } from "@playwright/test";
import lambdaChromium from "@sparticuz/chromium";
import { pinnedFonts } from "./fonts.ts";
import { fromRoot } from "./paths.ts";
import type { Driver } from "./webdriver.ts";

/** The pinned Chromium is built for this platform only, and the baselines are made with it. */
export const isPinnedPlatform = process.platform === "linux" && process.arch === "x64";

export interface Engine {
  launchOptions?: LaunchOptions;
  /** Set for WebKitGTK and the older Firefoxes, which Playwright can't drive. */
  driver?: Driver;
}

/** Without the last, an edge that is painted twice differs from one that is painted once. */
export const chromiumArguments = [
  "--font-render-hinting=none",
  "--disable-lcd-text",
  "--disable-gpu",
  "--disable-partial-raster",
];

export const firefoxUserPrefs = {
  // Without this, its sandbox hides the pinned fonts.
  "security.sandbox.content.read_path_whitelist": fromRoot("node_modules/"),
  "ui.primaryPointerCapabilities": 6,
  "ui.allPointerCapabilities": 6,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "toolkit.telemetry.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
};

const firstThere = (paths: string[]) => paths.find((path) => existsSync(path));
const onPath = (...names: string[]) =>
  firstThere(
    names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name))),
  );

const chromiumAt = (executablePath: string): Engine => ({
  launchOptions: { executablePath, args: chromiumArguments, env: pinnedFonts() },
});

/** Baselines need a version that stays, and Debian keeps only its newest. */
export const findPinnedChromium = async () =>
  isPinnedPlatform ? chromiumAt(await lambdaChromium.executablePath()) : undefined;

/** Debian's, where it is installed. The pinned one stands in, so that the tests need no root. */
export async function findChromium(): Promise<Engine | undefined> {
  // The whole browser takes twice as long over the tests as its shell.
  const shell = onPath("chromium-headless-shell");
  if (shell) return chromiumAt(shell);
  if (isPinnedPlatform) return findPinnedChromium();
  const executablePath =
    firstThere([chromium.executablePath()]) ?? onPath("chromium", "google-chrome");
  return executablePath && { launchOptions: { executablePath } };
}

export function findFirefox(): Engine | undefined {
  const executablePath = onPath("firefox-esr");
  if (!executablePath) return existsSync(firefox.executablePath()) ? {} : undefined;
  return {
    launchOptions: { channel: "moz-firefox", executablePath, firefoxUserPrefs, env: pinnedFonts() },
  };
}

export function findWebKit(): Engine | undefined {
  if (onPath("WebKitWebDriver") && onPath("Xvfb")) {
    const libraries = readdirSync("/usr/lib").map((name) => join("/usr/lib", name));
    const miniBrowser = firstThere(
      libraries.map((folder) => join(folder, "webkit2gtk-4.1/MiniBrowser")),
    );
    const capabilities = {
      "webkitgtk:browserOptions": { binary: miniBrowser, args: ["--automation"] },
    };
    // With no graphics card, drawing straight on the processor is the quicker way.
    const env = { ...pinnedFonts(), WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1", LP_NUM_THREADS: "0" };
    if (miniBrowser)
      return { driver: { program: "WebKitWebDriver", capabilities, env, needsScreen: true } };
  }
  return existsSync(webkit.executablePath()) ? {} : undefined;
}
