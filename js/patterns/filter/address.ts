// Keeps the controls' values in the page's address, so that a link or Back brings them again.

import { isTickable, valuesOf, type Control } from "./controls.ts";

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
    control.value = first;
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

export function writeAddress(controls: Control[]): void {
  const address = new URL(location.href);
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
