import { vocabulary } from "../../js/vocabulary/index.ts";
import type { Attribute, Term } from "../../js/vocabulary/types.ts";

const code = (text: string): string => `\`${text}\``;

function describeValues({ kind, values = [] }: Attribute): string {
  const open = {
    choice: [],
    tokens: [],
    flag: ["on when present"],
    number: ["a number"],
    duration: ["a duration"],
    text: ["text"],
  };
  return [...open[kind], ...values.map(code)].join(" ");
}

function table<T extends Term>(
  heading: string,
  terms: T[] = [],
  values?: (term: T) => string,
): string {
  if (terms.length === 0) return "";
  const meaning = (term: T): string =>
    term.default ? `${term.summary} Default: ${term.default.replace(/\.$/, "")}.` : term.summary;
  const headings = [heading, ...(values ? ["Values"] : []), "Meaning"];
  const rows = terms.map((term) => [
    code(term.name),
    ...(values ? [values(term)] : []),
    meaning(term),
  ]);
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |\n`)
    .join("");
}

/** A pattern's reference tables, in Markdown. */
export function reference(name: string): string {
  const pattern = vocabulary.find((candidate) => candidate.name === name);
  if (!pattern) throw new Error(`The vocabulary has no pattern "${name}".`);
  return [
    table("In `data-layout`", pattern.tokens),
    table(
      "Attribute",
      pattern.attributes?.filter(({ script }) => !script),
      describeValues,
    ),
    table(
      "With the script",
      pattern.attributes?.filter(({ script }) => script),
      describeValues,
    ),
    table("In the template", pattern.bindings),
    table("Custom property", pattern.properties),
    table("Set by the script", pattern.states),
    table("In `data-part`", pattern.parts),
    table("Command", pattern.commands),
    table("Event", pattern.events),
    table("Controller", pattern.members),
  ]
    .filter(Boolean)
    .join("\n");
}
