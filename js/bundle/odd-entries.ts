// For :nth-child(odd of …), WebKit counts an entry's siblings anew for each entry. It can ask the parent instead, with :has(),
// but Chromium would ask anew for each entry. So each gets its own spelling, and both mean the same.

import { AtRule, type Root, type Rule } from "postcss";

const counted = /:where\(:nth-child\(odd of :not\((:is\([^()]*\))\)\)\)/g;
const isWebKit = "(hanging-punctuation: first)";

/** Entries can be counted the quick way unless an extra stands between them. One at the start, such as a template, only swaps odd and even. */
function quickly(slowly: string, extra: string): string {
  const unbroken = `:not(:has(>*+${extra}+:not(${extra})))`;
  const swapped = `:has(>${extra}:first-child)`;
  return `:where(:where(${unbroken}:not(${swapped})>*):nth-child(odd),:where(${unbroken}${swapped}>*):nth-child(even),:where(:not(${unbroken})>*)${slowly})`;
}

/** The sheet must have no nesting. */
export function countOddEntries(sheet: Root): void {
  const rules: Rule[] = [];
  sheet.walkRules((rule) => {
    if (rule.selector.search(counted) >= 0) rules.push(rule);
  });
  let pair: [others: AtRule, webKit: AtRule] | undefined;
  for (const rule of rules) {
    // Neighbours share their blocks.
    if (!pair || rule.prev() !== pair[1]) rule.before((pair = [new AtRule({ name: "supports", params: `not ${isWebKit}` }), new AtRule({ name: "supports", params: isWebKit })]));
    pair[1].append(rule.clone({ selector: rule.selector.replaceAll(counted, quickly) }));
    pair[0].append(rule);
  }
}
