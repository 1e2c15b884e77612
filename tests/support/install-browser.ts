import { execSync } from "node:child_process";
import { findChromium, findPinnedChromium } from "./engines.ts";

// Finding the pinned Chromium unpacks it. Other platforms get Playwright's own.
if (!((await findPinnedChromium()) ?? (await findChromium())))
  execSync("npx playwright install chromium", { stdio: "inherit" });
