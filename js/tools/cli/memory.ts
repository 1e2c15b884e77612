import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

const largePage = 2_000_000;

function mayBeLarge(path: string): boolean {
  try {
    return statSync(path).size > largePage;
  } catch {
    // It is the standard input, or the command will say what is wrong.
    return true;
  }
}

/** By default the heap grows to several times what is in use. Holding back its young part too costs time, so only a large page does that. */
export function spareMemory(pages: string[]): void {
  setFlagsFromString("--heap-growing-percent=15");
  if (pages.some(mayBeLarge)) setFlagsFromString("--semi-space-growth-factor=1");
}
