// Keeps one list as its controls ask. All the controls of a list, and the list itself, share one view.

import css from "../../../css/features/filter.css";
import { adoptStyles } from "../../core/dom/adopt.ts";
import { mainText, textEdits } from "../../core/dom/text.ts";
import { languageOf } from "../../core/values/language.ts";
import { idOf, readPosition, writeAddress } from "./address.ts";
import { createChanges } from "./changes.ts";
import { criteriaOf, type Criterion, type Range } from "./controls.ts";
import { createFooter } from "./footer.ts";
import { countEntries, createGroups, showPage } from "./groups.ts";
import { createHeadings, pressedHeading } from "./headings.ts";
import { controlsOf, namedControlsOf, sharedSettings, type Member } from "./members.ts";
import { paginate, type Paging } from "./paging.ts";
import { fill, type FilterSettings } from "./settings.ts";
import {
  authoredSort,
  chosenSort,
  describeSort,
  headingFor,
  sortAfterPress,
  sortByKey,
  type Sort,
} from "./sort.ts";

export interface View {
  join(this: void, member: Member): void;
  leave(this: void, member: Member): void;
  /** The reader has used this control. */
  change(this: void, source?: Element): void;
  /** The address has changed, and this member's controls have been set from it. */
  restore(this: void, member: Member): void;
  /** Reads the list again, soon. */
  refresh(this: void): void;
}

interface Result extends Paging {
  matched: number;
  total: number;
}

const hasNoMatch = ({ matched, total }: Result): boolean => total > 0 && matched === 0;

const isSortSelect = (element: Element): element is HTMLSelectElement =>
  element.matches("select[data-sort]");

/** Such as “12 of 40”. With pages, it counts the page against the matches. */
function describeCount(result: Result, label: string, format: (amount: number) => string): string {
  const total = result.pageCount > 1 ? result.matched : result.total;
  return fill(label, { shown: format(result.shown), total: format(total) });
}

export function createView(list: HTMLElement, onEnd: () => void): View {
  const members = new Set<Member>();
  const groups = createGroups(list);
  const headings = createHeadings(list);
  const countTexts = textEdits();
  const changes = createChanges(list, () => footer.isLost(), refresh);
  let footer = createFooter(list, settings, turnTo);
  /** The order that the markup or a select gives. A sort by heading beats it. */
  let baseSort = authoredSort(list);
  /** This is what was asked for. The page or the heading may not be there until the data has come. */
  let position = readPosition(list);
  let isQueued = false;

  function settings(): FilterSettings {
    return sharedSettings([...members], list);
  }

  const counters = (): Member[] => [...members].filter(({ options }) => options.count);

  const currentSort = (): Sort | undefined => sortByKey(position.sort, list) ?? baseSort;

  function criteria(): (Criterion | Range)[] {
    const filters = [...members].filter(({ options }) => options.filter);
    return criteriaOf(filters.flatMap(controlsOf));
  }

  function showEntries(pageSize: number, sort: Sort | undefined): Result {
    const total = countEntries(groups.all());
    const matches = groups.matching(criteria(), sort);
    const matched = countEntries(matches);
    const paging = paginate(matched, pageSize, position.page);
    showPage(matches, paging);
    return { ...paging, matched, total };
  }

  function drawFooter(result: Result): void {
    if (footer.isLost()) {
      footer.remove();
      footer = createFooter(list, settings, turnTo);
    }
    footer.draw(result.page, result.pageCount, hasNoMatch(result));
  }

  function drawCounts(result: Result, label: string): void {
    const format = (amount: number): string => amount.toLocaleString(languageOf(list));
    for (const { element } of counters())
      countTexts.set(mainText(element, countTexts), { data: describeCount(result, label, format) });
  }

  function sendChange({ shown, matched, total, page }: Result): void {
    const detail = { shown, matched, total, page };
    list.dispatchEvent(new CustomEvent("filter:change", { bubbles: true, detail }));
  }

  /** Brings the page into line with the controls. */
  function apply(): Result {
    // We need not hear of our own changes, and to record thousands of them would be slow.
    if (changes.pause()) groups.forget();
    const { pageSize, labelCount, labelSort } = settings();
    const sort = currentSort();
    const result = showEntries(pageSize, sort);
    headings.draw(sort && { ...sort, heading: headingFor(sort, list) }, labelSort);
    drawFooter(result);
    adoptStyles(list, css);
    drawCounts(result, labelCount);
    changes.resume();
    sendChange(result);
    return result;
  }

  function refresh(): void {
    groups.forget();
    if (isQueued) return;
    isQueued = true;
    // This runs once, however many controls are bound or rows are changed in one task.
    queueMicrotask(() => {
      isQueued = false;
      if (members.size > 0) apply();
    });
  }

  /** What a screen reader is told after a search or a choice. */
  function describeResult(result: Result): string {
    const { labelNoMatch, labelCount } = settings();
    if (hasNoMatch(result)) return labelNoMatch;
    // An <output> announces its own count.
    if (counters().length > 0) return "";
    // Speech needs no separators, and a page's first number formatter takes 20 ms to load.
    return describeCount(result, labelCount, String);
  }

  /** Shows what the reader has asked for, and keeps it in the address. */
  function moveTo(page: number, sort = position.sort): Result {
    position = { page, sort };
    const result = apply();
    writeAddress(list, position, [...members].flatMap(namedControlsOf));
    return result;
  }

  function change(source?: Element): void {
    if (!source || !isSortSelect(source)) return footer.say(describeResult(moveTo(1)));
    baseSort = chosenSort(source);
    moveTo(1, "");
    footer.say(describeSort(baseSort, settings()));
  }

  function turnTo(wanted: number): void {
    const { page } = moveTo(wanted);
    footer.say(fill(settings().labelPage, { page }));
    if (list.getBoundingClientRect().top < 0) list.scrollIntoView();
  }

  function sortByHeading({ target }: Event): void {
    const heading = pressedHeading(list, target as Element);
    if (!heading) return;
    moveTo(1, sortAfterPress(heading, list));
    footer.say(describeSort(currentSort(), settings()));
  }

  function join(member: Member): void {
    const { element } = member;
    members.add(member);
    if (isSortSelect(element) && element.value) baseSort = chosenSort(element);
    refresh();
  }

  function restore({ element }: Member): void {
    if (isSortSelect(element)) baseSort = chosenSort(element);
    // A list with no id has nothing in the address, and a link to a part of the page must not turn its page.
    if (idOf(list)) position = readPosition(list);
    refresh();
  }

  function leave(member: Member): void {
    members.delete(member);
    if (member.options.count) countTexts.undo();
    if (member.element.matches("select[data-sort],table")) baseSort = undefined;
    if (member.element.matches("table")) position = { ...position, sort: "" };
    if (members.size > 0) refresh();
    else end();
  }

  function end(): void {
    changes.pause();
    groups.undo();
    headings.undo();
    footer.remove();
    list.removeEventListener("click", sortByHeading, true);
    list.removeEventListener("card-list:rendered", refresh);
    onEnd();
  }

  list.addEventListener("click", sortByHeading, true);
  // Rows that were built ahead get their data with no change to the DOM.
  list.addEventListener("card-list:rendered", refresh);
  return { join, leave, change, restore, refresh };
}
