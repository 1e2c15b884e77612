// What the controls ask for.

import { warn } from "../../core/binding/warn.ts";
import { fold } from "../../core/values/fold.ts";
import { limitOf, scales, type Bound } from "./range.ts";

export type Control = HTMLInputElement | HTMLSelectElement;

/** An entry must have all these words: in the field, or else anywhere in its text. */
interface Search {
  kind: "search";
  field: string | undefined;
  values: string[];
}

/** An entry's field must be one of these values. */
interface Choice {
  kind: "choice";
  field: string;
  values: string[];
}

export type Criterion = Search | Choice;

/** An entry's field must be on the right side of this bound. */
export interface Range extends Bound {
  kind: "range";
  field: string;
}

export const isTickable = ({ type }: Control): boolean => type === "checkbox" || type === "radio";

/** Its values as they are now, or as the markup has them. */
export function valuesOf(control: Control, when: "now" | "default"): string[] {
  const isNow = when === "now";
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    const chosen = options.filter((option) => (isNow ? option.selected : option.defaultSelected));
    // A select with one choice shows its first option when none is marked.
    const shown = chosen.length > 0 || control.multiple ? chosen : options.slice(0, 1);
    return shown.map(({ value }) => value);
  }
  if (!isTickable(control)) return [isNow ? control.value : control.defaultValue];
  const isChecked = isNow ? control.checked : control.defaultChecked;
  return isChecked ? [control.value] : [];
}

const fieldOf = (control: Control): string | undefined =>
  control.closest("[data-by]")?.getAttribute("data-by")?.trim();

const warnedOf = /* @__PURE__ */ new WeakSet<Control>();

/** Which end of a range this control is, if it is one. With a faulty data-match, it is an ordinary control. */
function endOf(control: Control): Omit<Range, "limit"> | undefined {
  const side = control.getAttribute("data-match")?.trim().toLowerCase();
  if (side === undefined) return undefined;
  const field = fieldOf(control);
  const scale = scales.get(control.type);
  const isSide = side === "min" || side === "max";
  if (isSide && field && scale) return { kind: "range", field, side, scale };
  // A control that is bound itself has been warned of a bad value already.
  if (!isSide && control.hasAttribute("data-filter")) return undefined;
  const problem = isSide
    ? "data-match needs data-by, and a number, range or date input."
    : `data-match="${side}" is not valid. Use min or max.`;
  if (!warnedOf.has(control)) warn(control, problem);
  warnedOf.add(control);
  return undefined;
}

function criterionOf(control: Control): Criterion {
  const field = fieldOf(control);
  const folded = valuesOf(control, "now").map((value) => fold(value).trim());
  const values = folded.filter(Boolean);
  const isChoice = control instanceof HTMLSelectElement || isTickable(control);
  if (field && isChoice) return { kind: "choice", field, values };
  return { kind: "search", field, values: values.flatMap((value) => value.split(/\s+/)) };
}

/** Ticked boxes for one field make one criterion, so each widens the choice. Every other control narrows it. */
export function criteriaOf(controls: Control[]): (Criterion | Range)[] {
  const ranges: Range[] = [];
  const criteria = new Map<string | Control, Criterion>();
  for (const control of controls) {
    const end = endOf(control);
    if (end) {
      const limit = limitOf(control as HTMLInputElement, end.side);
      if (!Number.isNaN(limit)) ranges.push({ ...end, limit });
      continue;
    }
    const criterion = criterionOf(control);
    if (criterion.values.length === 0) continue;
    const key = isTickable(control) && criterion.field ? criterion.field : control;
    const earlier = criteria.get(key);
    if (earlier) earlier.values.push(...criterion.values);
    else criteria.set(key, criterion);
  }
  return [...ranges, ...criteria.values()];
}
