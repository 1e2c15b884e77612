// A member is a bound element that takes part in a list's view: a control, a count, or the list itself.

import type { Scope } from "../../core/binding/pattern.ts";
import type { Control } from "./controls.ts";
import { settings, type FilterSettings } from "./settings.ts";

export type Member = Scope<FilterSettings>;

export function controlsOf({ element }: Member): Control[] {
  if (element.matches("input,select")) return [element as Control];
  if (element.localName !== "fieldset") return [];
  return [...element.querySelectorAll<Control>("input,select")];
}

/** Only a control with a name has a place in the page's address. */
export const namedControlsOf = (member: Member): Control[] =>
  controlsOf(member).filter(({ name }) => name);

/** Each setting comes from the first member that has it. A label may also be on a list that is no member. */
export function sharedSettings(members: Member[], list: HTMLElement): FilterSettings {
  const pairs = Object.entries(settings).map(([name, { fallback }]) => {
    const given = members
      .map(({ options }) => options[name as keyof FilterSettings])
      .find((value) => value !== fallback);
    const onList = name.startsWith("label") ? list.dataset[name] : undefined;
    return [name, given ?? onList ?? fallback];
  });
  return Object.fromEntries(pairs) as FilterSettings;
}
