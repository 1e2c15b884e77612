// How a list's template uses a column.

import { foldName } from "../../../core/values/fold.ts";
import { parsePairs, pathsIn, takesText } from "../attributes.ts";
import { headingIn } from "../path.ts";
import type { Bound } from "../read.ts";

type Use = [path: string, isText: boolean];

const isTextFormat = (element: Bound): boolean =>
  element.getAttribute("data-format")?.trim().toLowerCase() === "text";

function usesIn(element: Bound): Use[] {
  const field = element.getAttribute("data-field");
  const uses: Use[] = field ? [[field, isTextFormat(element)]] : [];
  for (const [name, value] of parsePairs(element.getAttribute("data-field-attr") ?? ""))
    for (const path of pathsIn(value)) uses.push([path, takesText(name, value)]);
  return uses;
}

/** Whether the template asks for this column as written, and never for its value. */
export function isOnlyText(heading: string, template: Bound[]): boolean {
  const uses = template
    .flatMap(usesIn)
    .filter(([path]) => foldName(headingIn(path)) === foldName(heading));
  return uses.length > 0 && uses.every(([, isText]) => isText);
}
