import { minify } from "terser";

/** Terser finds a few percent that the bundlers leave. It writes ASCII, because a classic script is read in its page's encoding. */
export async function shrink(code: string, isModule = true): Promise<string> {
  return (
    await minify(code, {
      module: isModule,
      ecma: 2020,
      compress: { passes: 2 },
      format: { ascii_only: true },
    })
  ).code!;
}

/** A module is fetched only when it is about to run, so this has Chromium compile all of it while it loads. */
export const compileHint = "//# allFunctionsCalledOnLoad\n";
