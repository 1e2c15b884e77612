// Browsers from the two grades of support. `npm run browsers` installs them, on Linux x64.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromiumArguments, firefoxUserPrefs, isPinnedPlatform, type Engine } from "./engines.ts";
import { pinnedFonts } from "./fonts.ts";
import { fromRoot } from "./paths.ts";

const packages = fromRoot("tests/browsers/node_modules");

export const olderChromiums = ["chromium-112", "chromium-123", "chromium-131", "chromium-143"];
export const olderFirefoxes = ["firefox-115", "firefox-128", "firefox-140"];

/** Unpacks it the first time. */
export function findOlderChromium(name: string): Engine | undefined {
  const folder = join(packages, name, "bin");
  const executablePath = join(folder, "chromium");
  if (!isPinnedPlatform || !existsSync(folder)) return undefined;
  if (!existsSync(executablePath)) {
    const unpack = (file: string) => brotliDecompressSync(readFileSync(join(folder, `${file}.br`)));
    execFileSync("tar", ["-x", "-C", folder], { input: unpack("swiftshader.tar") });
    writeFileSync(`${executablePath}.part`, unpack("chromium"), { mode: 0o755 });
    renameSync(`${executablePath}.part`, executablePath);
  }
  return { launchOptions: { executablePath, args: chromiumArguments, env: pinnedFonts() } };
}

export function findOlderFirefox(name: string): Engine | undefined {
  const [program, binary] = ["geckodriver", "FirefoxApp/firefox"].map((file) =>
    join(packages, ".conda", name, "bin", file),
  );
  const capabilities = {
    "moz:firefoxOptions": { binary, args: ["-headless"], prefs: firefoxUserPrefs },
  };
  return existsSync(binary) ? { driver: { program, capabilities, env: pinnedFonts() } } : undefined;
}
