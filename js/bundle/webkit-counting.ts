// WebKit is slow to count siblings in long lists, and the ways round that are slow in Chromium. So each gets its own spelling.

import { AtRule, type Root, type Rule } from "postcss";

const isWebKit = "(hanging-punctuation: first)";
const oddEntry = /:where\(:nth-child\(odd of :not\((:is\([^()]*\))\)\)\)/g;

/** Entries can be counted the quick way unless an extra stands between them. One at the start, such as a template, only swaps odd and even. */
function quickOddEntry(slowly: string, extra: string): string {
  const unbroken = `:not(:has(>*+${extra}+:not(${extra})))`;
  const swapped = `:has(>${extra}:first-child)`;
  return `:where(:where(${unbroken}:not(${swapped})>*):nth-child(odd),:where(${unbroken}${swapped}>*):nth-child(even),:where(:not(${unbroken})>*)${slowly})`;
}

const respell = (selector: string): string =>
  selector
    // It would count an entry's siblings anew for each entry.
    .replaceAll(oddEntry, quickOddEntry)
    // It tries what is in a :has() on each element that is inserted anywhere, so a cheap test must come first.
    .replaceAll(/(?<=:has\(>)(?=:nth-child\(\d+ of )/g, ":nth-child(-n+20)")
    // Once a :has() has counted a parent's children, it matches them all again as each new one arrives.
    .replaceAll(">li:nth-child(100)", `>${"*+".repeat(99)}li`)
    // The same, but its grids have room for any table, so it needn't ask.
    .replaceAll(",tr:nth-child(999)", "");

/** The sheet must have no nesting. */
export function countForWebKit(sheet: Root): void {
  const rules: Rule[] = [];
  sheet.walkRules((rule) => {
    if (respell(rule.selector) !== rule.selector) rules.push(rule);
  });
  let pair: [others: AtRule, webKit: AtRule] | undefined;
  for (const rule of rules) {
    // Neighbours share their blocks.
    if (!pair || rule.prev() !== pair[1])
      rule.before(
        (pair = [
          new AtRule({ name: "supports", params: `not ${isWebKit}` }),
          new AtRule({ name: "supports", params: isWebKit }),
        ]),
      );
    pair[1].append(rule.clone({ selector: respell(rule.selector) }));
    pair[0].append(rule);
  }
}
