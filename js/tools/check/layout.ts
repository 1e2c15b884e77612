// The words of data-layout.

import { layoutGuesses, partGuesses } from "../../vocabulary/guesses.ts";
import { isTimeline, layouts, mayBeForeign, patternNamed, tokensOf } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Report, type Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, wordsOf, type Element } from "../html/tree.ts";

function tokensIn(layout: string): string[] {
  const { tokens = [] } = patternNamed(layout);
  return tokens.map(({ name }) => name);
}

const allTokens = new Set(layouts.flatMap(tokensIn));

/** An element's data-layout. */
interface Layout {
  written: string;
  /** The layouts that it names. There should be one. */
  chosen: string[];
  /** False if the attribute may be another library's. */
  isOurs: boolean;
  /** Reports a problem, with the attribute's right value if that is sure. */
  say(this: void, message: string, value?: string): void;
}

function checkPrefix(element: Element, report: Report): void {
  const written = attribute(element, "layout");
  if (!written || element.tagName.includes("-")) return;
  const [first = ""] = wordsOf(written);
  if (!layouts.includes(first)) return;
  const message = `Write data-layout=${quote(written)}, with data- in front.`;
  report(element, "layout", message, { name: "data-layout" });
}

function checkUnknownWord(token: string, { written, chosen, isOurs, say }: Layout): void {
  if (isOurs && /[,;]/.test(token)) {
    const spaced = written.replaceAll(/\s*[,;]\s*/g, " ").trim();
    return say(`Separate the words of data-layout with spaces: ${quote(spaced)}.`, spaced);
  }
  if (token === "card-list")
    return say(
      'A card list is no layout. Write data-layout="grid", and give it data-src and a <template>.',
    );
  const slip = misspelt(token, allTokens);
  if (!isOurs && !slip) return;

  const fault = `There is no layout ${quote(token)}.`;
  const [layout] = chosen;
  const choices = layout ? tokensIn(layout) : layouts;
  const better = slip ?? guessed(token, layoutGuesses);
  if (better) {
    const mended = written.replaceAll(/\S+/g, (word) =>
      word.toLowerCase() === token ? better : word,
    );
    const fits = !layout || choices.includes(better);
    return say(`${fault} Write "${better}".`, fits ? mended : undefined);
  }
  const markup = guessed(token, partGuesses);
  say(markup ? `${fault} Write ${markup}.` : `${fault} Use one of: ${choices.join(", ")}.`);
}

/** A modifier must be one that the chosen layout takes. */
function checkModifier(token: string, { chosen, say }: Layout): void {
  const takesIt = (layout: string): boolean => tokensIn(layout).includes(token);
  if (chosen.some(takesIt)) return;
  const uses = layouts
    .filter(takesIt)
    .map((name) => `"${name} ${token}"`)
    .join(" or ");
  const [layout] = chosen;
  if (layout) say(`"${token}" does nothing on a ${layout}. Remove it, or write ${uses}.`);
  else say(`"${token}" does nothing alone. Write ${uses}.`);
}

function checkWords(element: Element, written: string, report: Report): void {
  const say = (message: string, value?: string): void =>
    report(element, "data-layout", message, value === undefined ? undefined : { value });
  const tokens = [...new Set(tokensOf(element))];
  const chosen = layouts.filter((name) =>
    name === "timeline" ? isTimeline(element) : tokens.includes(name),
  );
  const isOurs = chosen.length > 0 || !mayBeForeign(element);
  const layout = { written, chosen, isOurs, say };

  if (tokens.length === 0 && isOurs)
    say(`data-layout is empty. Use one of: ${layouts.join(", ")}.`);
  if (chosen.length > 1)
    say(
      `An element can have one layout, and this has ${chosen.join(" and ")}. Put one inside the other.`,
    );
  const unknown = tokens.filter((token) => !allTokens.has(token));
  for (const token of unknown) checkUnknownWord(token, layout);
  // An unknown word may be the misspelt layout that the modifiers belong to.
  if (!isOurs || (chosen.length === 0 && unknown.length > 0)) return;
  for (const token of tokens) if (allTokens.has(token)) checkModifier(token, layout);
}

export const checkLayout: Rule = ({ elements }, { report }) => {
  for (const element of elements) {
    checkPrefix(element, report);
    const written = attribute(element, "data-layout");
    if (written !== undefined && !isPlaceholder(written)) checkWords(element, written, report);
  }
};
