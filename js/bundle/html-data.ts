// The vocabulary in VS Code's custom data format.

import { vocabulary } from "../vocabulary/index.ts";
import type { Attribute, Pattern, Term } from "../vocabulary/types.ts";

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

function entryFor(attribute: Attribute): Entry {
  const entry = describe(attribute);
  // The value set “v” tells the editor to write no value.
  if (attribute.kind === "flag") return { ...entry, valueSet: "v" };
  return { ...entry, values: attribute.values?.map((name) => ({ name })) };
}

/** One term for each name, with what it means in each pattern. */
function merge<T extends Term>(termsOf: (pattern: Pattern) => T[]): T[] {
  const merged = new Map<string, T>();
  for (const pattern of vocabulary) {
    for (const term of termsOf(pattern)) {
      const fallback = term.default ? ` Default: ${term.default}.` : "";
      const summary = `**${pattern.name}**: ${term.summary}${fallback}`;
      const earlier = merged.get(term.name);
      if (earlier) earlier.summary += `\n\n${summary}`;
      else merged.set(term.name, { ...term, summary });
    }
  }
  return [...merged.values()];
}

export const htmlData = {
  version: 1.1,
  tags: vocabulary.flatMap(({ tag, summary, attributes = [] }) =>
    tag
      ? {
          ...describe({ name: tag, summary }),
          attributes: attributes
            .filter(({ name }) => name !== `data-${tag}`)
            .map((known) => entryFor({ ...known, name: known.name.replace("data-", "") })),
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
