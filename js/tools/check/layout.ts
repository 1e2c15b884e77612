import { layoutGuesses, partGuesses } from "../../vocabulary/guesses.ts";
import { isTimeline, layouts, mayBeForeign, patternNamed, tokensOf } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, wordsOf } from "../html/tree.ts";

const tokensIn = (layout: string): string[] => patternNamed(layout).tokens!.map(({ name }) => name);
const allTokens = new Set(layouts.flatMap(tokensIn));

export const checkLayout: Rule = ({ elements }, { report }) => {
  for (const element of elements) {
    const plain = attribute(element, "layout");
    if (plain && layouts.includes(wordsOf(plain)[0]!) && !element.tagName.includes("-"))
      report(element, "layout", `Write data-layout=${quote(plain)}, with data- in front.`, {
        name: "data-layout",
      });

    const written = attribute(element, "data-layout");
    if (written === undefined || isPlaceholder(written)) continue;
    const say = (message: string, value?: string): void =>
      report(element, "data-layout", message, value === undefined ? undefined : { value });
    const tokens = [...new Set(tokensOf(element))];
    const chosen = layouts.filter((name) =>
      name === "timeline" ? isTimeline(element) : tokens.includes(name),
    );
    const unknown = tokens.filter((token) => !allTokens.has(token));
    const isOurs = chosen.length > 0 || !mayBeForeign(element);

    if (tokens.length === 0 && isOurs)
      say(`data-layout is empty. Use one of: ${layouts.join(", ")}.`);
    if (chosen.length > 1)
      say(
        `An element can have one layout, and this has ${chosen.join(" and ")}. Put one inside the other.`,
      );
    for (const token of unknown) {
      const slip = misspelt(token, allTokens);
      const better = slip ?? guessed(token, layoutGuesses);
      const choices = chosen[0] ? tokensIn(chosen[0]) : layouts;
      const spaced = written.replaceAll(/\s*[,;]\s*/g, " ").trim();
      const mended =
        better && (chosen.length === 0 || choices.includes(better))
          ? written.replaceAll(/\S+/g, (word) => (word.toLowerCase() === token ? better : word))
          : undefined;
      const advice = better
        ? `Write "${better}"`
        : guessed(token, partGuesses)
          ? `Write ${guessed(token, partGuesses)}`
          : `Use one of: ${choices.join(", ")}`;
      if (/[,;]/.test(token) && isOurs)
        say(`Separate the words of data-layout with spaces: ${quote(spaced)}.`, spaced);
      else if (token === "card-list")
        say(
          'A card list is no layout. Write data-layout="grid", and give it data-src and a <template>.',
        );
      else if (isOurs || slip) say(`There is no layout ${quote(token)}. ${advice}.`, mended);
    }
    if (!isOurs || (chosen.length === 0 && unknown.length > 0)) continue;
    for (const token of tokens.filter(
      (word) => allTokens.has(word) && !chosen.some((name) => tokensIn(name).includes(word)),
    )) {
      const owners = layouts
        .filter((name) => tokensIn(name).includes(token))
        .map((name) => `"${name} ${token}"`);
      say(
        `"${token}" does nothing ${chosen[0] ? `on a ${chosen[0]}. Remove it, or write` : "alone. Write"} ${owners.join(" or ")}.`,
      );
    }
  }
};
