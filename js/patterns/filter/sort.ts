// What a list is sorted by, as the markup, a select or a heading says.

import { foldName } from "../../core/values/fold.ts";
import { fill, type FilterSettings } from "./settings.ts";
import { headingsOf, type Heading } from "./table.ts";

export interface Sort {
  /** The name of a field or a column. */
  name: string;
  /** Ascending is 1. */
  direction: 1 | -1;
  /** The heading that asked for it, if one did. */
  heading?: Heading | undefined;
}

const isAscending = ({ cell }: Heading): boolean => cell.getAttribute("aria-sort") === "ascending";

/** The order that the author says the rows are in. */
export function authoredSort(list: HTMLElement): Sort | undefined {
  const heading = headingsOf(list).find(({ cell }) => cell.matches("[aria-sort$=scending]"));
  return heading && { name: heading.name, heading, direction: isAscending(heading) ? 1 : -1 };
}

/** A press on a heading sorts ascending, and a second press descending. */
export function sortAfterPress(heading: Heading): Sort {
  return { name: heading.name, heading, direction: isAscending(heading) ? -1 : 1 };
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
  return headingsOf(list).find(({ name }) => foldName(name) === foldName(sort.name));
}

export function describeSort(sort: Sort | undefined, labels: FilterSettings): string {
  if (!sort) return "";
  const label = sort.direction > 0 ? labels.labelAscending : labels.labelDescending;
  return fill(label, { name: sort.name });
}
