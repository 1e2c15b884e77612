// Reads from the stylesheet which families each look names, so that no list is kept by hand.

import postcss from "postcss";

export function looksIn(css: string, families: string[]): Record<string, string[]> {
  const looks: Record<string, string[]> = {};
  postcss.parse(css).walkRules((rule) => {
    const text = rule.toString();
    const named = families.filter((family) => text.includes(family));
    for (const [, look = ""] of rule.selector.matchAll(/\[data-look~="?([\w-]+)/g))
      looks[look] = [...new Set([...(looks[look] ?? []), ...named])];
  });
  return looks;
}
