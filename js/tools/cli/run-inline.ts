import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { mediaTypes } from "../files/media-types.ts";
import { reasonFor } from "../files/messages.ts";
import { isFile, realPath } from "../files/paths.ts";
import { readBytes } from "../files/read.ts";
import { describeChange, writeFiles, type Wish, type WriteFlags } from "../files/write.ts";
import { withFonts } from "../inline/fonts.ts";
import { inline, type Inlined } from "../inline/index.ts";
import { Misuse } from "./usage.ts";

/** A name that ends so would make other programs read the page as something else. */
const isOtherKind = (path: string): boolean =>
  mediaTypes[extname(path).toLowerCase()] !== undefined ||
  /\.(md|markdown|docx?|xlsx?|pptx?|odt|epub|zip|ya?ml)$/i.test(path);

function ownerOf(output: string, input: string): Wish["owner"] {
  if (!isFile(output)) return undefined;
  if (input !== "-" && realPath(input) === realPath(output)) return "given";
  // An empty file, as mktemp makes, has nothing to lose.
  const bytes = readFileSync(output);
  return bytes.length === 0 || bytes.includes("<style data-plainweave=") ? "given" : undefined;
}

async function inlineFile(input: string, hasFonts: boolean): Promise<Inlined> {
  try {
    const inlined = inline(await readBytes(input), input);
    return hasFonts ? { ...inlined, html: await withFonts(inlined.html) } : inlined;
  } catch (error) {
    throw new Error(`${input}: ${reasonFor(error)}`, { cause: error });
  }
}

/** Writes nothing unless the whole page could be made. */
export async function runInline(
  input: string,
  output = "-",
  { fonts = true, ...flags }: WriteFlags & { fonts?: boolean } = {},
): Promise<boolean> {
  if (isOtherKind(output))
    throw new Misuse(`${output}: inline writes HTML. Give the output a name that ends in .html.`);
  const { html, stillNeeded, sources } = await inlineFile(input, fonts);
  if (output === "-") {
    if (!flags.dryRun) process.stdout.write(html);
  } else {
    const wish = { path: output, content: html, owner: ownerOf(output, input) };
    const changes = writeFiles([wish], { ...flags, sources });
    if (flags.dryRun) for (const change of changes) console.log(describeChange(change));
  }
  for (const [url, reason] of stillNeeded)
    console.error(`plainweave: the page still needs ${url}: ${reason}.`);
  return true;
}
