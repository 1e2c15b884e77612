// What the controls ask for, and their place in the page's address.

import { fold } from "../../core/values/fold.ts";

export type Control = HTMLInputElement | HTMLSelectElement;

export interface Criterion {
  /** Without it, the whole text is searched. */
  field: string | undefined;
  /** A search wants all of these somewhere, and a choice any one of them exactly. */
  values: string[];
  isSearch: boolean;
}

const isTicked = (control: Control): control is HTMLInputElement =>
  /^(checkbox|radio)$/.test(control.type);

/** Its values now or, with `isDefault`, as the markup has them. */
function valuesOf(control: Control, isDefault?: boolean): string[] {
  if (control instanceof HTMLSelectElement) {
    const chosen = [...control.options].filter((option) =>
      isDefault ? option.defaultSelected : option.selected,
    );
    return (chosen[0] || control.multiple ? chosen : [...control.options].slice(0, 1)).map(
      ({ value }) => value,
    );
  }
  if (isTicked(control))
    return (isDefault ? control.defaultChecked : control.checked) ? [control.value] : [];
  return [
    isDefault ? (control as HTMLInputElement).defaultValue : (control as HTMLInputElement).value,
  ];
}

/** Boxes for one field widen the choice. All else narrows it. */
export function criteriaOf(controls: Control[]): Criterion[] {
  const criteria = new Map<unknown, Criterion>();
  for (const control of controls) {
    const field = control.closest("[data-by]")?.getAttribute("data-by")?.trim();
    const isSearch = !field || (control instanceof HTMLInputElement && !isTicked(control));
    const values = valuesOf(control)
      .flatMap((value) => (isSearch ? fold(value).split(/\s+/) : fold(value).trim()))
      .filter(Boolean);
    const group = isTicked(control) && field ? field : control;
    if (values[0])
      criteria.set(group, {
        field,
        isSearch,
        values: [...(criteria.get(group)?.values ?? []), ...values],
      });
  }
  return [...criteria.values()];
}

export function readAddress(control: Control): void {
  const wanted = new URLSearchParams(location.search).getAll(control.name);
  const values = wanted.length > 0 ? wanted : valuesOf(control, true);
  if (control instanceof HTMLSelectElement) {
    if (control.multiple || [...control.options].some(({ value }) => value === values[0]))
      for (const option of control.options) option.selected = values.includes(option.value);
  } else if (isTicked(control)) {
    control.checked = values.includes(control.value);
  } else {
    (control as HTMLInputElement).value = values[0]!;
  }
}

/** A value that the markup has anyway is left out. */
export function writeAddress(controls: Control[]): void {
  const address = new URL(location.href);
  for (const name of new Set(controls.map((control) => control.name))) {
    const [values, defaults] = [false, true].map((isDefault) =>
      controls.flatMap((control) => (control.name === name ? valuesOf(control, isDefault) : [])),
    ) as [string[], string[]];
    address.searchParams.delete(name);
    if (values.join("\n") !== defaults.join("\n"))
      for (const value of values[0] === undefined ? [""] : values)
        address.searchParams.append(name, value);
  }
  try {
    if (address.href !== location.href) history.replaceState(history.state, "", address);
  } catch {
    // A sandbox forbids it, and Safari limits how often.
  }
}
