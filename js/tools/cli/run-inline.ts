import { inline } from "../inline/index.ts";
import { readBytes, reasonFor, writeAtomically } from "../files/files.ts";

/** Writes nothing unless the whole page could be made. */
export async function runInline(input: string, output?: string): Promise<boolean> {
  let file = input;
  try {
    const { html, stillNeeded } = inline(await readBytes(input), input);
    if (output === undefined || output === "-") process.stdout.write(html);
    else writeAtomically((file = output), html);
    for (const [url, reason] of stillNeeded)
      console.error(`plainweave: the page still needs ${url}: ${reason}.`);
    return true;
  } catch (error) {
    console.error(`plainweave: ${file}: ${reasonFor(error)}`);
    return false;
  }
}
