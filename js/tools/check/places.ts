// Attributes with everyday names, such as data-page and data-text. Only what is nearly right is taken to be meant for us.

import { mayBeForeign, ourNames, placed } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Rule } from "./rule.ts";
import { attribute } from "../html/tree.ts";
import { corrected, describeValues, isValid } from "./values.ts";

const everyday = placed.filter(({ name }) => !ourNames.has(name));

export const checkPlaces: Rule = ({ elements, inTemplate }, { warn }) => {
  for (const element of elements) {
    if (element.attrs.length === 0) continue;
    for (const known of everyday) {
      const { name, on, fits } = known;
      const value = attribute(element, name);
      if (value === undefined || isPlaceholder(value)) continue;
      const isPlain = !mayBeForeign({
        ...element,
        attrs: element.attrs.filter((other) => !everyday.some((ours) => ours.name === other.name)),
      });
      const better = corrected(known, value);
      if (isValid(known, value)) {
        if (isPlain && !fits(element) && !inTemplate.has(element))
          warn(element, name, `${name} does nothing here. It belongs on ${on![1]}.`);
      } else if (fits(element) && (better ?? (isPlain && /^data-(span|look)$/.test(name)))) {
        warn(
          element,
          name,
          `${name}=${quote(value)} is not valid. ${better ? `Write "${better}"` : `Use ${describeValues(known)}`}.`,
          better === undefined ? undefined : { value: better },
        );
      }
    }
  }
};
