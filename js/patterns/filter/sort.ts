// What a list is sorted by, as the markup, a select or a heading says.

import { foldName } from "../../core/values/fold.ts";
import { fill, type FilterSettings } from "./settings.ts";
import { headingsOf, isSortable, type Heading } from "./table.ts";

export interface Sort {
  /** The name of a field or a column. */
  name: string;
  /** Ascending is 1. */
  direction: 1 | -1;
  /** The heading that asked for it, if one did. */
  heading?: Heading | undefined;
}

const isAscending = (cell: Element): boolean => cell.getAttribute("aria-sort") === "ascending";

const headingNamed = (wanted: string, list: HTMLElement): Heading | undefined =>
  headingsOf(list).find(({ name }) => foldName(name) === foldName(wanted));

export const isSameSort = (a: Sort, b: Sort): boolean =>
  a.name === b.name && a.direction === b.direction && a.heading?.cell === b.heading?.cell;

/** The order that the author says the rows are in. */
export function authoredSort(list: HTMLElement): Sort | undefined {
  const heading = headingsOf(list).find(({ cell }) => cell.matches("[aria-sort$=scending]"));
  return heading && { name: heading.name, heading, direction: isAscending(heading.cell) ? 1 : -1 };
}

/** Each heading by its name in the address, such as `unit-price`. A second of one name is `unit-price-2`. */
function headingsByKey(list: HTMLElement): Map<string, Heading> {
  const byKey = new Map<string, Heading>();
  for (const heading of headingsOf(list)) {
    const name =
      heading.name
        .toLowerCase()
        .split(/[\s-]+/)
        .filter(Boolean)
        .join("-") || "column";
    let key = name;
    for (let count = 2; byKey.has(key); count++) key = `${name}-${count}`;
    byKey.set(key, heading);
  }
  return byKey;
}

/** A press on a heading sorts ascending, and a second press descending. Gives the sort as the address spells it. */
export function sortAfterPress({ cell }: Heading, list: HTMLElement): string {
  const [key = ""] = [...headingsByKey(list)].find(([, heading]) => heading.cell === cell) ?? [];
  return isAscending(cell) ? `-${key}` : key;
}

/** The sort that the address spells. There is none if it names no heading that can be pressed. */
export function sortByKey(spelt: string, list: HTMLElement): Sort | undefined {
  if (!spelt) return undefined;
  const key = spelt.replace(/^-/, "");
  const heading = headingsByKey(list).get(key) ?? headingNamed(key, list);
  if (!heading || !isSortable(heading, list)) return undefined;
  return { name: heading.name, heading, direction: spelt.startsWith("-") ? -1 : 1 };
}

/** An option's value is a field's name, with a minus in front for descending. */
export function chosenSort(select: HTMLSelectElement): Sort | undefined {
  const value = select.value.trim();
  const name = value.replace(/^-/, "");
  return name ? { name, direction: value.startsWith("-") ? -1 : 1 } : undefined;
}

/** The heading that shows this sort. It is found by name for a select, or when the page has replaced it. */
export function headingFor(sort: Sort, list: HTMLElement): Heading | undefined {
  if (sort.heading?.cell.isConnected) return sort.heading;
  return headingNamed(sort.name, list);
}

export function describeSort(sort: Sort | undefined, labels: FilterSettings): string {
  if (!sort) return "";
  const label = sort.direction > 0 ? labels.labelAscending : labels.labelDescending;
  return fill(label, { name: sort.name });
}
