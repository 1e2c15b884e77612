import { parsePage } from "../html/parse.ts";
import { decodeHtml, Refusal } from "../html/decode.ts";
import { checkPage, refusal, type CheckOptions, type Problem } from "./run.ts";

export type { CheckOptions, Problem } from "./run.ts";

/** Finds the mistakes in a page or a fragment, in the order of its text. Bytes are decoded as a browser would. */
export function check(html: string | Uint8Array, options: CheckOptions = {}): Problem[] {
  if (typeof html !== "string" && !(html instanceof Uint8Array))
    throw new TypeError("Plainweave: check needs HTML, as a string or as bytes.");
  let text = "";
  try {
    text = decodeHtml(html);
    return checkPage(parsePage(text), options);
  } catch (error) {
    if (error instanceof Refusal) return [refusal(error, text)];
    throw error;
  }
}
