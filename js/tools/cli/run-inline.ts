import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { readBytes, reasonFor } from "./files.ts";
import { inline } from "../inline/index.ts";

/** Writes nothing unless the whole page could be made. */
export async function runInline(input: string, output?: string): Promise<boolean> {
  let file = input;
  try {
    const { html, stillNeeded } = await inline(await readBytes(input), input);
    if (output === undefined || output === "-") {
      process.stdout.write(html);
    } else {
      file = output;
      mkdirSync(dirname(output), { recursive: true });
      writeFileSync(output, html);
    }
    if (stillNeeded.length > 0) console.error(`plainweave: the page still needs ${stillNeeded.slice(0, 5).join(", ")}${stillNeeded.length > 5 ? ", and more" : ""}.`);
    return true;
  } catch (error) {
    console.error(`plainweave: ${file}: ${reasonFor(error)}`);
    return false;
  }
}
