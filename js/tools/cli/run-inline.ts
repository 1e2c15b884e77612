import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { mediaTypes } from "../files/media-types.ts";
import { reasonFor } from "../files/messages.ts";
import { isFile, realPath } from "../files/paths.ts";
import { readBytes } from "../files/read.ts";
import { describeChange, writeFiles, type Wish, type WriteFlags } from "../files/write.ts";
import { withFonts } from "../inline/fonts.ts";
import { isReadSurely } from "../html/decode.ts";
import { inline, type Inlined } from "../inline/index.ts";
import { Misuse } from "./usage.ts";

/** A name that ends so would make other programs read the page as something else. */
const isOtherKind = (path: string): boolean =>
  mediaTypes[extname(path).toLowerCase()] !== undefined ||
  /\.(md|markdown|docx?|xlsx?|pptx?|odt|epub|zip|ya?ml)$/i.test(path);

const charset = '<meta charset="utf-8">';

/** A page that was inlined over itself has no other source, so it is not a result to make again. */
const charsetOfOriginal = '<meta charset="utf-8" data-pw-original>';

/** Whether a file can be replaced at no loss: it is an earlier result, or empty as mktemp makes it. */
function isSpare(file: string): boolean {
  const bytes = readFileSync(file);
  const isResult = bytes.includes("<style data-plainweave=") && !bytes.includes(charsetOfOriginal);
  return isResult || bytes.length === 0;
}

function wishFor(output: string, input: string, html: string, force = false): Wish {
  if (!isFile(output)) return { path: output, content: html };
  if (isSpare(output)) return { path: output, content: html, owner: "given" };
  const isInPlace = input !== "-" && realPath(input) === realPath(output);
  if (!isInPlace) return { path: output, content: html };
  if (!force && !isReadSurely(readFileSync(input)))
    throw new Error(
      `${input}: Its charset is missing or wrong, so letters could be lost. State it in a <meta>, or name another output.`,
    );
  return { path: output, content: html.replace(charset, charsetOfOriginal), owner: "given" };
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
    const changes = writeFiles([wishFor(output, input, html, flags.force)], { ...flags, sources });
    if (flags.dryRun) for (const change of changes) console.log(describeChange(change));
  }
  for (const [url, reason] of stillNeeded)
    console.error(`plainweave: the page still needs ${url}: ${reason}.`);
  return true;
}
