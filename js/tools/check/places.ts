// Attributes with everyday names, such as data-page and data-text. Only what is nearly right is taken to be meant for us.

import { mayBeForeign, ourNames, placed } from "../markup/hosts.ts";
import type { Attribute } from "../../vocabulary/types.ts";
import { isPlaceholder, quote, type Report, type Rule } from "./rule.ts";
import { attribute, type Element } from "../html/tree.ts";
import { corrected, describeValues, isValid } from "./values.ts";

const everyday = placed.filter(({ name }) => !ourNames.has(name));

/** Whether an element shows no sign of another library, apart from these everyday names. */
function isPlain(element: Element): boolean {
  const attrs = element.attrs.filter(({ name }) => !everyday.some((known) => known.name === name));
  return !mayBeForeign({ ...element, attrs });
}

function checkWrongValue(element: Element, known: Attribute, value: string, warn: Report): void {
  const { name } = known;
  const fault = `${name}=${quote(value)} is not valid.`;
  const better = corrected(known, value);
  if (better) warn(element, name, `${fault} Write "${better}".`, { value: better });
  else if (/^data-(span|look|accent|match)$/.test(name) && isPlain(element))
    warn(element, name, `${fault} Use ${describeValues(known)}.`);
}

export const checkPlaces: Rule = ({ elements, inTemplate }, { warn }) => {
  for (const element of elements) {
    if (element.attrs.length === 0) continue;
    for (const known of everyday) {
      const { name, on: [, place] = [], fits } = known;
      const value = attribute(element, name);
      if (value === undefined || isPlaceholder(value)) continue;
      if (!isValid(known, value)) {
        if (fits(element)) checkWrongValue(element, known, value, warn);
      } else if (!fits(element) && isPlain(element) && !inTemplate.has(element)) {
        warn(element, name, `${name} does nothing here. It belongs on ${place}.`);
      }
    }
  }
};
