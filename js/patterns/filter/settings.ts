import { choice, number, text, type Settings } from "../../core/binding/settings.ts";

export interface FilterSettings {
  filter: string;
  by: string;
  match: string;
  sort: string;
  count: string;
  pageSize: number;
  labelCount: string;
  labelNoMatch: string;
  labelSort: string;
  labelAscending: string;
  labelDescending: string;
  labelPages: string;
  labelPage: string;
  labelPrev: string;
  labelNext: string;
}

export const settings: Settings<FilterSettings> = {
  filter: text(),
  by: text(),
  match: { ...choice("min", "max"), fallback: "", allowed: "min or max" },
  sort: text(),
  count: text(),
  pageSize: number(Infinity, 1),
  labelCount: text("{shown} of {total}"),
  labelNoMatch: text("Nothing matches."),
  labelSort: text("Sort by {name}"),
  labelAscending: text("Sorted by {name}, ascending"),
  labelDescending: text("Sorted by {name}, descending"),
  labelPages: text("Pages"),
  labelPage: text("Page {page}"),
  labelPrev: text("Previous"),
  labelNext: text("Next"),
};

export const fill = (label: string, values: Record<string, string | number>): string =>
  label.replace(/\{(\w+)\}/g, (all, name: string) => `${values[name] ?? all}`);
