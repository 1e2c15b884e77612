// The source of the entry points that are written from the list of patterns. Each calls a start() in js/entries/.

import type { Chunks } from "./chunks.ts";
import { patterns, sourcePath, type Pattern } from "./patterns.ts";

const importStart = (name: string): string =>
  `import { start } from "${sourcePath(`entries/${name}.ts`)}";`;

/** The imports are spelled out, so that a user's bundler can follow them. */
function loaderFor(files: string[]): string {
  const imports = files.map((file) => `import("./${file}")`);
  return `() => [${imports.join()}]`;
}

/** The source of a pattern's `Loaders`, which entries/auto.ts describes. */
function loadersOf(pattern: Pattern, needs: Chunks["needs"], hasWholeFiles: boolean): string {
  function filesOf(entry: string): string[] {
    const files = needs[entry];
    if (!files) throw new Error(`The bundler made no file for "${entry}".`);
    return files;
  }

  const { name } = pattern.markup;
  const base = filesOf(name);
  const features = Object.keys(pattern.features).map((feature) => {
    const ownFiles = filesOf(`${name}-${feature}`).filter((file) => !base.includes(file));
    return `"${feature}": ${loaderFor(ownFiles)}`;
  });
  const whole = hasWholeFiles ? `whole: ${loaderFor([`${name}.js`])}` : "";
  return `{ base: ${loaderFor(base)}, features: { ${features.join()} }, ${whole} }`;
}

/** Fetches patterns as the page needs them. `hasWholeFiles` says that reel.js and its like lie beside it. */
export function autoEntry(needs: Chunks["needs"], hasWholeFiles: boolean): string {
  const list = patterns.map(
    (pattern) => `[${JSON.stringify(pattern.markup)}, ${loadersOf(pattern, needs, hasWholeFiles)}]`,
  );
  return `${importStart("auto")} start([${list.join()}]);`;
}

/** Holds these patterns whole, and binds them. */
export function classicEntry(chosen: Pattern[]): string {
  const imports = chosen.map(({ binder, index }) => `import { ${binder} } from "${index}";`);
  const list = chosen.map(({ binder, markup: { name, selector, child } }) => {
    return `[${JSON.stringify({ name, selector, child })}, "${binder}", ${binder}]`;
  });
  // Tags are defined at once, so that a script further down the page can call their methods.
  const tags = chosen
    .filter(({ tag }) => tag)
    .map(
      ({ binder, tag }) =>
        `import { defineTag as ${binder}Tag } from "${tag}"; ${binder}Tag(${binder});`,
    );
  return [...imports, importStart("classic"), `start([${list.join()}]);`, ...tags].join("\n");
}

export const themeEntry = `${importStart("theme")} start();`;

export const indexEntry = patterns
  .map(({ markup }) => `export * from "./${markup.name}.js";`)
  .join("");
