// Finds what a built file uses that some browser of the floor lacks, by MDN's compatibility data.

import { createRequire } from "node:module";
import postcss from "postcss";
import { floor } from "../../js/bundle/floor.ts";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

function isNew(feature, prefix?: string): boolean {
  const { __compat: record } = feature ?? {};
  if (!record) return false;
  return Object.entries(floor).some(([browser, oldest]) => {
    const statements = [record.support[browser.replace("ios_saf", "safari_ios")]].flat();
    return !statements.some(
      (said) =>
        said &&
        !said.flags &&
        (!said.prefix || said.prefix === prefix) &&
        !said.alternative_name &&
        Number.parseFloat(String(said.version_added).replace("≤", "")) <= oldest &&
        !(Number.parseFloat(said.version_removed) <= oldest),
    );
  });
}

const matches = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, name]) => name);
const withoutStrings = (text: string) => text.replaceAll(/"[^"]*"|\[[^\]]*\]/g, "");

/** The data files functions under the type that they give. */
const functions = Object.fromEntries(
  [data.css.types, ...Object.values<any>(data.css.types)]
    .toReversed()
    .flatMap((group) => Object.entries(group)),
);

/** Syntax that has no name of its own to look up. */
const syntax = [
  ["relative colours", /\(from /, data.css.types.color.oklch.relative_syntax],
  ["alt text in content", /content:[^;}]*\//, data.css.properties.content.alt_text],
  [
    "align-content on a block",
    /align-content:/,
    data.css.properties["align-content"].context_block,
  ],
  [":nth-child(of)", /child\([^)]* of /, data.css.selectors["nth-child"].of_syntax],
  ["nesting", /&/, data.css.selectors.nesting],
  [
    "style queries",
    /@container[^{]*style\(/,
    data.css["at-rules"].container.style_queries_for_custom_properties,
  ],
] as const;

export function newInStylesheet(css: string): string[] {
  const found = new Set<string>(
    syntax.flatMap(([name, pattern, feature]) => (pattern.test(css) && isNew(feature) ? name : [])),
  );
  const note = (name: string, feature, prefix?: string) =>
    isNew(feature, prefix) && found.add(name);

  postcss.parse(css).walk((node) => {
    if (node.type === "atrule") {
      note(`@${node.name}`, data.css["at-rules"][node.name]);
      if (node.name === "media")
        for (const name of matches(node.params, /\(([a-z-]+)/g))
          note(`@media (${name})`, data.css["at-rules"].media[name]);
    } else if (node.type === "rule") {
      for (const name of matches(withoutStrings(node.selector), /:([a-z][a-z-]+)/g))
        note(`:${name}`, data.css.selectors[name]);
    } else if (node.type === "decl") {
      const property = data.css.properties[node.prop];
      const value = withoutStrings(node.value);
      const hasPrefixedTwin = node.parent.some(
        (other) => other.type === "decl" && other.prop === `-webkit-${node.prop}`,
      );
      for (const name of matches(value, /([a-z][a-z\d-]+)\(/g)) note(`${name}()`, functions[name]);
      for (const unit of matches(value, /\d([a-z]+)/g))
        note(`the unit ${unit}`, data.css.types.length[unit]);
      if (note(node.prop, property, hasPrefixedTwin ? "-webkit-" : undefined) || hasPrefixedTwin)
        return;
      for (const word of matches(value, /(?<![\w-])([a-z][a-z-]+)(?![\w(-])/g))
        note(`${node.prop}: ${word}`, property?.[word]);
    }
  });
  return [...found].toSorted();
}

/** A script doesn't say whose member it reads, so a name is looked up in each of these. */
const owners = [
  ...Object.keys(data.api)
    .filter((name) =>
      /^(HTML|CSS$|Abort|Blob|Clipboard|Document|Element|Event|Headers|Node|Readable|Response|Selection|Shadow|URL|Window|(Pointer|Mouse|Touch|Wheel|Keyboard)Event)|Observer/.test(
        name,
      ),
    )
    .map((name) => data.api[name]),
  ...Object.entries(data.javascript.builtins).flatMap(([name, builtin]) =>
    /^(Temporal|Iterator|WebAssembly)/.test(name) ? [] : builtin,
  ),
];

export function newInScript(minified: string): string[] {
  // The minifier writes a long list of words as one text with dots, and plain strings in backticks.
  const code = minified
    .replaceAll(/`([\w.:-]+)`\.split\(`\.`\)/g, (_, words) => JSON.stringify(words.split(".")))
    .replaceAll(/`([\w-]+)`/g, '"$1"');
  const members = matches(code, /\.([A-Za-z]\w{2,})/g).filter((name) => {
    const namesakes = owners.flatMap((owner) =>
      Object.hasOwn(owner, name)
        ? owner[name]
        : Object.hasOwn(owner, `${name}_static`)
          ? owner[`${name}_static`]
          : [],
    );
    return namesakes.length > 0 && namesakes.every((feature) => isNew(feature));
  });
  const globals = matches(code, /(?<![\w.$"-])([A-Z][A-Za-z]{3,}|[a-z]\w{5,}(?=\())/g).filter(
    (name) => isNew(data.api[name] ?? data.javascript.builtins[name] ?? data.api.Window[name]),
  );
  const events = matches(code, /"([a-z]{5,})"/g).filter((name) =>
    isNew(data.api.Element[`${name}_event`] ?? data.api.HTMLElement[`${name}_event`]),
  );
  const selectors = matches(code, /(?<=["`,)\]]|:is\():([a-z][a-z-]{2,})/g).filter((name) =>
    isNew(data.css.selectors[name]),
  );
  return [
    ...new Set([
      ...members.map((name) => `.${name}`),
      ...globals,
      ...events.map((name) => `the event ${name}`),
      ...selectors.map((name) => `:${name}`),
    ]),
  ].toSorted();
}
