// What the controls ask for.

import { fold } from "../../core/values/fold.ts";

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

function criterionOf(control: Control): Criterion {
  const field = control.closest("[data-by]")?.getAttribute("data-by")?.trim();
  const folded = valuesOf(control, "now").map((value) => fold(value).trim());
  const values = folded.filter(Boolean);
  const isChoice = control instanceof HTMLSelectElement || isTickable(control);
  if (field && isChoice) return { kind: "choice", field, values };
  return { kind: "search", field, values: values.flatMap((value) => value.split(/\s+/)) };
}

/** Ticked boxes for one field make one criterion, so each widens the choice. Every other control narrows it. */
export function criteriaOf(controls: Control[]): Criterion[] {
  const criteria = new Map<string | Control, Criterion>();
  for (const control of controls) {
    const criterion = criterionOf(control);
    if (criterion.values.length === 0) continue;
    const key = isTickable(control) && criterion.field ? criterion.field : control;
    const earlier = criteria.get(key);
    if (earlier) earlier.values.push(...criterion.values);
    else criteria.set(key, criterion);
  }
  return [...criteria.values()];
}
