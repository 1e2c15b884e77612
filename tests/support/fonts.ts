import { mkdirSync, writeFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "./paths.ts";

const families = {
  Inter: ["system-ui", "sans-serif", "sans"],
  "Source Serif 4": ["serif"],
  "JetBrains Mono": ["monospace"],
};

/** Writes a fontconfig file that knows only the pinned fonts, so that no font of the machine reaches a screenshot. */
export function pinnedFonts() {
  const cache = fromRoot("node_modules/.cache/fonts");
  const aliases = Object.entries(families).flatMap(([family, names]) =>
    names.map(
      (name) =>
        `<alias binding="strong"><family>${name}</family><prefer><family>${family}</family></prefer></alias>`,
    ),
  );
  const file = join(cache, "fonts.conf");
  mkdirSync(cache, { recursive: true });
  // Workers start side by side, and none may read half a file.
  writeFileSync(
    file + process.pid,
    `<fontconfig><dir>${fromRoot("node_modules/@expo-google-fonts")}</dir><cachedir>${cache}</cachedir>${aliases.join("")}</fontconfig>`,
  );
  renameSync(file + process.pid, file);
  return { ...process.env, FONTCONFIG_FILE: file };
}
