import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { fromRoot } from "../support/paths.ts";

/** Arimo, Tinos and Cousine have the widths of Arial, Times New Roman and Courier New. */
export const systems = {
  "a desktop": ["arimo", "tinos", "cousine"],
  Android: ["roboto", "roboto-condensed", "noto-serif", "cousine"],
};

const ascii = String.fromCodePoint(...Array.from({ length: 95 }, (_, i) => 32 + i));

/** Gives the environment for a browser on Linux that has these fonts installed, and no others. */
export async function onlyFonts(folder: string, names: string[]) {
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const files = fromRoot("node_modules/@fontsource", name, "files");
    for (const file of readdirSync(files).filter((each) =>
      /-latin-[47]00-\w+\.woff2$/.test(each),
    )) {
      const font = await subsetFont(readFileSync(join(files, file)), `${ascii}€’ü`, {
        targetFormat: "sfnt",
      });
      writeFileSync(join(folder, `${file}.ttf`), font);
    }
  }
  const config = join(folder, "fonts.conf");
  writeFileSync(
    config,
    `<fontconfig><dir>${folder}</dir><cachedir>${folder}/cache</cachedir></fontconfig>`,
  );
  return { ...process.env, FONTCONFIG_FILE: config };
}
