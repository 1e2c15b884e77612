import { buildSync } from "esbuild";
import { root } from "../support/paths.ts";

/** Bundles a page's script with the real libraries. Ours stay the built files. */
export const bundle = (contents: string, format: "iife" | "esm" = "iife") =>
  buildSync({
    stdin: { contents, loader: "jsx", resolveDir: root },
    bundle: true,
    format,
    write: false,
    jsx: "automatic",
    logLevel: "error",
    external: ["/dist/*"],
    alias: { vue: "vue/dist/vue.esm-bundler.js" },
    define: {
      "process.env.NODE_ENV": '"development"',
      __VUE_OPTIONS_API__: "true",
      __VUE_PROD_DEVTOOLS__: "false",
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "false",
    },
  }).outputFiles[0].text;
