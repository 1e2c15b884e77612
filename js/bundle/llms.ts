// The whole system for an agent to read. The names come from the vocabulary, and the prose from its primer.

import { vocabulary } from "../vocabulary/index.ts";
import { introduction, primer } from "../vocabulary/primer.ts";
import type { Attribute, Pattern, Term } from "../vocabulary/types.ts";

function spell({ name, kind, values = [], range }: Attribute): string {
  const open = {
    choice: [],
    tokens: [],
    flag: [],
    number: [range?.[1] ? `${range[0]}..${range[1]}` : "N"],
    duration: ["DURATION"],
    text: values[0] ? ["CSS"] : [],
  }[kind];
  return [name, [...open, ...values].join("|")].filter(Boolean).join("=");
}

const names = (terms: Term[] = []): string[] =>
  terms.map(({ name }) => name.replace(/\(.*\)/, "()"));
const line = (heading: string, words: string[]): string[] =>
  words.length > 0 ? [`${heading}: ${words.join(" ")}`] : [];

/** Many layouts take these, so the introduction describes them once. */
const isShared = (name: string): boolean =>
  /^(data-(gap|size|columns|align|justify)|--pw-(gap|size))$/.test(name);

function section({
  name,
  summary,
  attributes = [],
  bindings,
  properties,
  commands,
  events,
  members,
}: Pattern): string {
  const lesson = primer[name];
  if (!lesson) throw new Error(`vocabulary/primer.ts has no example of "${name}".`);
  const { notes, example } = lesson;
  const shared = attributes.flatMap((known) =>
    isShared(known.name) ? known.name.replace("data-", "") : [],
  );
  return [
    `## ${name}`,
    `${notes ?? summary}${shared.length > 0 ? ` Takes ${shared.join(", ")}.` : ""}`,
    "```html",
    example,
    "```",
    ...line("Attributes", [
      ...attributes.filter((known) => !isShared(known.name)).map(spell),
      ...names(bindings),
    ]),
    ...line(
      "CSS",
      names(properties).filter((property) => !isShared(property)),
    ),
    ...line("Commands", names(commands)),
    ...line(
      `Events (${name}:NAME)`,
      names(events).map((event) => event.replace(/^.*?:/, "")),
    ),
    ...line("Controller", names(members)),
  ].join("\n");
}

export const llmsText = `${[introduction, ...vocabulary.map(section)].join("\n\n")}\n`;
