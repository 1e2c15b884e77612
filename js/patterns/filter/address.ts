// Keeps the controls' values, the page and the sort in the page's address, so that a link or Back brings them again.

import { isTickable, valuesOf, type Control } from "./controls.ts";
import { holdersOf } from "./entries.ts";

export const isInAddress = ({ name }: Control): boolean =>
  new URLSearchParams(location.search).has(name);

/** Sets a control as the address says, or else to its default. */
export function readAddress(control: Control): void {
  const wanted = new URLSearchParams(location.search).getAll(control.name);
  const values = wanted.length > 0 ? wanted : valuesOf(control, "default");
  const [first] = values;
  if (control instanceof HTMLSelectElement) {
    const options = [...control.options];
    if (!control.multiple && !options.some(({ value }) => value === first)) return;
    for (const option of options) option.selected = values.includes(option.value);
  } else if (isTickable(control)) {
    control.checked = values.includes(control.value);
  } else if (first !== undefined) {
    // A slider would take anything but a number as its midpoint.
    const isNonsense = control.type === "range" && Number.isNaN(Number(first || NaN));
    control.value = isNonsense ? control.defaultValue : first;
  }
}

/** The values to write for controls that share a name. There are none if the markup has them anyway. */
function parametersOf(namesakes: Control[]): string[] {
  const values = namesakes.flatMap((control) => valuesOf(control, "now"));
  const defaults = namesakes.flatMap((control) => valuesOf(control, "default"));
  if (values.join("\n") === defaults.join("\n")) return [];
  // An empty value says that the reader has cleared the default.
  return values.length > 0 ? values : [""];
}

/** What a list keeps in the address under its own id. */
export interface Position {
  page: number;
  /** A heading's key, with a minus in front for descending. It is empty if no heading was pressed. */
  sort: string;
}

/** A table may go by the id of its body, which is where a card list is. */
export function idOf(list: HTMLElement): string | undefined {
  return [list, ...holdersOf(list)].find(({ id }) => id)?.id;
}

export function readPosition(list: HTMLElement): Position {
  const id = idOf(list);
  const query = new URLSearchParams(id ? location.search : "");
  const page = Number(query.get(`${id}-page`));
  return {
    page: Number.isSafeInteger(page) && page > 1 ? page : 1,
    sort: query.get(`${id}-sort`)?.trim() ?? "",
  };
}

function writePosition(query: URLSearchParams, id: string, { page, sort }: Position): void {
  if (page > 1) query.set(`${id}-page`, `${page}`);
  else query.delete(`${id}-page`);
  if (sort) query.set(`${id}-sort`, sort);
  else query.delete(`${id}-sort`);
}

export function writeAddress(list: HTMLElement, position: Position, controls: Control[]): void {
  const id = idOf(list);
  if (!id) return;
  const address = new URL(location.href);
  writePosition(address.searchParams, id, position);
  for (const name of new Set(controls.map((control) => control.name))) {
    const namesakes = controls.filter((control) => control.name === name);
    address.searchParams.delete(name);
    for (const value of parametersOf(namesakes)) address.searchParams.append(name, value);
  }
  try {
    if (address.href !== location.href) history.replaceState(history.state, "", address);
  } catch {
    // A sandboxed frame may not change its address, and Safari limits how often any page may.
  }
}
