// The vocabulary in VS Code's custom data format.

import { vocabulary } from "../vocabulary/index.ts";
import type { Attribute, Term } from "../vocabulary/types.ts";

interface Entry {
  name: string;
  description?: { kind: "markdown"; value: string };
  values?: Entry[];
  valueSet?: string;
}

const describe = ({ name, summary }: Term): Entry => ({
  name,
  description: { kind: "markdown", value: summary },
});

/** The value set “v” tells the editor to write no value. */
const entryFor = (attribute: Attribute): Entry => ({
  ...describe(attribute),
  ...(attribute.kind === "flag"
    ? { valueSet: "v" }
    : attribute.values && { values: attribute.values.map((name) => ({ name })) }),
});

/** One term for each name, with what it means in each pattern. */
function merge<T extends Term>(terms: (pattern: (typeof vocabulary)[number]) => T[]): T[] {
  const all = vocabulary.flatMap((pattern) =>
    terms(pattern).map((term) => ({
      ...term,
      summary: `**${pattern.name}**: ${term.summary}${term.default ? ` Default: ${term.default}.` : ""}`,
    })),
  );
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const namesakes = all.filter((term) => term.name === name);
    return { ...namesakes[0]!, summary: namesakes.map(({ summary }) => summary).join("\n\n") };
  });
}

export const htmlData = {
  version: 1.1,
  tags: vocabulary.flatMap(({ tag, summary, attributes = [] }) =>
    tag
      ? {
          ...describe({ name: tag, summary }),
          attributes: attributes
            .filter(({ name }) => name !== `data-${tag}`)
            .map((known) => entryFor({ ...known, name: known.name.slice(5) })),
        }
      : [],
  ),
  globalAttributes: [
    {
      ...describe({
        name: "data-layout",
        summary: "Arranges the children: one layout, and its modifiers.",
      }),
      values: merge(({ tokens = [] }) => tokens).map(describe),
    },
    ...merge(({ attributes = [], bindings = [] }) => [...attributes, ...bindings]).map(entryFor),
  ],
};
