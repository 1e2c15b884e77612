// A list's entries, read from the page once and kept until it changes. Each body of a table is a group.

import { warn } from "../../core/binding/warn.ts";
import { languageOf } from "../../core/values/language.ts";
import { createArrangement, type Arrangement } from "./arrange.ts";
import { createRangeTester, type RangeTester } from "./bounds.ts";
import type { Criterion, Range } from "./controls.ts";
import { holdersOf, type Entry } from "./entries.ts";
import { columnField, fieldNamed, type Field } from "./fields.ts";
import type { Paging } from "./paging.ts";
import { sorted, testFor } from "./select.ts";
import { headingFor, isSameSort, type Sort } from "./sort.ts";

/** Entries that share a parent. They are sorted among themselves, and never leave it. */
export interface Group {
  arrangement: Arrangement;
  entries: Entry[];
}

export interface Groups {
  /** Every entry, in the author's order. */
  all(this: void): Group[];
  /** The entries that meet these criteria, in this order. */
  matching(this: void, criteria: (Criterion | Range)[], sort: Sort | undefined): Group[];
  /** Has the page read again when it is next needed. */
  forget(this: void): void;
  undo(this: void): void;
}

/** On the list while it has a view. If it is gone, a morph has put the entries back in the author's order. */
const viewMark = "data-pw-view";

export const countEntries = (groups: Group[]): number =>
  groups.reduce((sum, { entries }) => sum + entries.length, 0);

/** Shows the entries on this page, which may span several groups, and hides the rest. */
export function showPage(groups: Group[], { start, shown }: Paging): void {
  let from = start;
  for (const { arrangement, entries } of groups) {
    arrangement.show(entries.slice(Math.max(from, 0), Math.max(from + shown, 0)));
    from -= entries.length;
  }
}

export function createGroups(list: HTMLElement): Groups {
  const arrangements = new Map<HTMLElement, Arrangement>();
  const warnedOf = new Set<string>();
  let groups: Group[] | undefined;
  /** The last sort's result is kept, so that each key of a search need not sort again. */
  let ordered: { sort: Sort; groups: Group[] } | undefined;
  let rangeTester: RangeTester | undefined;

  function warnOnce(problem: string): void {
    if (!warnedOf.has(problem)) warn(list, problem);
    warnedOf.add(problem);
  }

  function read(): Group[] {
    const isInAuthorsOrder = !list.hasAttribute(viewMark);
    list.setAttribute(viewMark, "");
    return holdersOf(list).map((holder) => {
      const arrangement = arrangements.get(holder) ?? createArrangement(holder);
      arrangements.set(holder, arrangement);
      return { arrangement, entries: arrangement.read(isInAuthorsOrder) };
    });
  }

  function all(): Group[] {
    groups ??= read();
    return groups;
  }

  /** Warns, once, of a field that no entry has. */
  function fieldOf(name: string): Field {
    const field = fieldNamed(list, name);
    const hasField = (entry: Entry): boolean => field(entry).length > 0;
    const isMissing =
      countEntries(all()) > 0 && !all().some(({ entries }) => entries.some(hasField));
    // Rows that were built ahead may have the field in data that has yet to come.
    if (isMissing && !list.querySelector("[data-pw-row]")) {
      warnOnce(
        `has no item with the field "${name}". Give the items data-${name}, an element with data-field="${name}", or a column of that name.`,
      );
    }
    return field;
  }

  function sortGroups(sort: Sort): Group[] {
    // A heading sorts by what its column shows, even where the data has a field of that name.
    const heading = sort.heading && headingFor(sort, list);
    const field = heading ? columnField(heading.column) : fieldOf(sort.name);
    return all().map(({ arrangement, entries }) => ({
      arrangement,
      entries: sorted(entries, field, sort.direction, languageOf(list)),
    }));
  }

  function inOrder(sort: Sort | undefined): Group[] {
    if (!sort) return all();
    if (!ordered || !isSameSort(ordered.sort, sort)) ordered = { sort, groups: sortGroups(sort) };
    return ordered.groups;
  }

  function testOf(criterion: Criterion | Range): (entry: Entry) => boolean {
    if (criterion.kind !== "range") return testFor(criterion, fieldOf);
    rangeTester ??= createRangeTester(
      list,
      all().flatMap(({ entries }) => entries),
      fieldOf,
      warnOnce,
    );
    return rangeTester(criterion);
  }

  function matching(criteria: (Criterion | Range)[], sort: Sort | undefined): Group[] {
    const tests = criteria.map(testOf);
    return inOrder(sort).map(({ arrangement, entries }) => ({
      arrangement,
      entries: tests.reduce((kept, test) => kept.filter(test), entries),
    }));
  }

  function forget(): void {
    groups = undefined;
    ordered = undefined;
    rangeTester = undefined;
  }

  function undo(): void {
    for (const arrangement of arrangements.values()) arrangement.undo();
    list.removeAttribute(viewMark);
  }

  return { all, matching, forget, undo };
}
