// One list as its controls have it. All the controls of a list, and the list itself, share one view.

import css from "../../../css/features/filter.css";
import { adoptStyles } from "../../core/dom/adopt.ts";
import { foldName } from "../../core/values/fold.ts";
import { languageOf } from "../../core/values/language.ts";
import { clamp } from "../../core/values/numbers.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { mainText, textEdits } from "../../core/dom/text.ts";
import { warn } from "../../core/binding/warn.ts";
import { createArrangement, type Arrangement } from "./arrange.ts";
import { criteriaOf, writeAddress, type Control } from "./controls.ts";
import { columnField, fieldNamed, holdersOf, type Entry, type Field } from "./entries.ts";
import { createFooter } from "./footer.ts";
import { authoredSort, createHeadings } from "./headings.ts";
import { sorted, testFor } from "./select.ts";
import { fill, settings, type FilterSettings } from "./settings.ts";
import { headingsOf } from "./table.ts";

export type Member = Scope<FilterSettings>;

export interface View {
  join(this: void, member: Member): void;
  leave(this: void, member: Member): void;
  /** The reader has used this control. */
  change(this: void, source?: Element): void;
  refresh(this: void): void;
}

/** On the list while it has a view. A morph takes it off, and has then put the entries in the author's order. */
const mark = "data-pw-view";

export const controlsOf = ({ element }: Member): Control[] =>
  element.matches("input,select")
    ? [element as Control]
    : element.localName === "fieldset"
      ? [...element.querySelectorAll<Control>("input,select")]
      : [];

export function createView(list: HTMLElement, onEnd: () => void): View {
  const members = new Set<Member>();
  const arrangements = new Map<HTMLElement, Arrangement>();
  const counts = textEdits();
  const headings = createHeadings(list);
  const warned = new Set<string>();
  const changes = new MutationObserver(noteChanges);
  let footer = createFooter(list, labels, turnTo);
  let groups: [Arrangement, Entry[]][] | undefined;
  let sort = authoredSort(list);
  let ordered: { groups: typeof groups; sort: typeof sort; lists: Entry[][] } | undefined;
  let page = 1;
  let isQueued = false;

  const send = (type: string, detail: object): unknown =>
    list.dispatchEvent(new CustomEvent(`filter:${type}`, { bubbles: true, detail }));

  /** Each setting from the first member that has it, or else from the list. */
  function labels(): FilterSettings {
    const pairs = Object.entries(settings).map(([name, { fallback }]) => {
      const given = [...members]
        .map(({ options }) => options[name as keyof FilterSettings])
        .find((value) => value !== fallback);
      return [
        name,
        given ?? (name.startsWith("label") ? list.dataset[name] : undefined) ?? fallback,
      ];
    });
    return Object.fromEntries(pairs) as FilterSettings;
  }

  function read(): [Arrangement, Entry[]][] {
    const isFresh = !list.hasAttribute(mark);
    list.setAttribute(mark, "");
    return holdersOf(list).map((holder) => {
      if (!arrangements.has(holder)) arrangements.set(holder, createArrangement(holder));
      return [arrangements.get(holder)!, arrangements.get(holder)!.read(isFresh)];
    });
  }

  function fieldOf(name: string): Field {
    const field = fieldNamed(list, name);
    const isMissing =
      groups!.some(([, entries]) => entries[0]) &&
      !groups!.some(([, entries]) => entries.some((entry) => field(entry).length > 0));
    if (isMissing && !warned.has(name) && !list.querySelector("[data-pw-row]")) {
      warned.add(name);
      warn(
        list,
        `has no item with the field "${name}". Give the items data-${name}, an element with data-field="${name}", or a column of that name.`,
      );
    }
    return field;
  }

  /** Returns the count in words. */
  function apply(): string {
    groups ??= read();
    const { pageSize, labelCount, labelSort, labelNoMatch } = labels();
    const tests = criteriaOf(
      [...members].flatMap((member) => (member.options.filter ? controlsOf(member) : [])),
    ).map((criterion) => testFor(criterion, fieldOf));
    const heading =
      sort &&
      (sort.heading?.cell.isConnected
        ? sort.heading
        : headingsOf(list).find(({ name }) => foldName(name) === foldName(sort!.name)));
    // Sorted whole, and not again at each key of a search.
    if (ordered?.groups !== groups || ordered.sort !== sort) {
      const key =
        sort && (sort.heading && heading ? columnField(heading.column) : fieldOf(sort.name));
      ordered = {
        groups,
        sort,
        lists: groups.map(([, entries]) =>
          key ? sorted(entries, key, sort!.direction, languageOf(list)) : entries,
        ),
      };
    }
    const matches = ordered.lists.map((entries) =>
      tests.reduce((kept, test) => kept.filter(test), entries),
    );
    const [matched, all] = [matches, groups.map(([, entries]) => entries)].map((lists) =>
      lists.reduce((sum, { length }) => sum + length, 0),
    ) as [number, number];
    const size = Math.floor(Math.min(pageSize, matched));
    const pageCount = Math.ceil(matched / size) || 1;
    page = clamp(page, 1, pageCount);

    let skipped = (page - 1) * size;
    const shown = Math.min(size, matched - skipped);
    groups.forEach(([{ show }], place) => {
      show(matches[place]!.slice(Math.max(skipped, 0), Math.max(skipped + size, 0)));
      skipped -= matches[place]!.length;
    });
    headings.draw(sort && { ...sort, heading }, labelSort);
    if (footer.isLost()) footer = (footer.remove(), createFooter(list, labels, turnTo));
    footer.draw(page, pageCount, all > 0 && matched === 0);
    adoptStyles(list, css);

    const total = pageCount > 1 ? matched : all;
    const count = (format: (amount: number) => string): string =>
      fill(labelCount, { shown: format(shown), total: format(total) });
    for (const { element, options } of members)
      if (options.count)
        counts.set(mainText(element, counts), {
          data: count((amount) => amount.toLocaleString(languageOf(list))),
        });
    watch();
    send("change", { shown, matched, total: all, page });
    // Speech needs no separators, and a page's first formatter takes 20 ms to load.
    return all > 0 && matched === 0 ? labelNoMatch : count(String);
  }

  function watch(): void {
    changes.observe(list, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    if (list.parentNode) changes.observe(list.parentNode, { childList: true });
  }

  function noteChanges(records: MutationRecord[]): void {
    const matters = ({ target, attributeName }: MutationRecord): boolean =>
      attributeName
        ? /^(data-(?!current|overflow|pw-(?!view))|hidden|value|datetime)/.test(attributeName)
        : target !== list.parentNode || footer.isLost();
    if (records.some(matters)) refresh();
  }

  /** Our own changes are no news, and to record thousands of them would be slow. */
  function update(): string {
    if (changes.takeRecords().length > 0) groups = undefined;
    changes.disconnect();
    return apply();
  }

  function refresh(): void {
    groups = undefined;
    if (isQueued) return;
    isQueued = true;
    // Once, however many controls are bound or rows are changed in this task.
    queueMicrotask(() => {
      isQueued = false;
      if (members.size > 0) update();
    });
  }

  function describeSort(): string {
    const { labelAscending, labelDescending } = labels();
    return sort
      ? fill(sort.direction > 0 ? labelAscending : labelDescending, { name: sort.name })
      : "";
  }

  function readSort(select: Element): void {
    const [, sign, name] = /^(-?)(.*)$/.exec((select as HTMLSelectElement).value.trim())!;
    sort = name ? { name, direction: sign ? -1 : 1 } : undefined;
  }

  function change(source?: Element): void {
    const isSort = source?.matches("select[data-sort]");
    if (isSort) readSort(source!);
    page = 1;
    const count = update();
    writeAddress([...members].flatMap(controlsOf).filter(({ name }) => name));
    // An output says its own count.
    const isSaid =
      [...members].some(({ options }) => options.count) && count !== labels().labelNoMatch;
    footer.say(isSort ? describeSort() : isSaid ? "" : count);
  }

  function turnTo(wanted: number): void {
    page = wanted;
    update();
    footer.say(fill(labels().labelPage, { page }));
    if (list.getBoundingClientRect().top < 0) list.scrollIntoView();
  }

  function sortByHeading({ target }: Event): void {
    const heading =
      (target as Element).matches("[data-part=sort]") &&
      headingsOf(list).find(({ cell }) => cell === (target as Element).parentNode);
    if (!heading) return;
    sort = {
      name: heading.name,
      heading,
      direction: heading.cell.getAttribute("aria-sort") === "ascending" ? -1 : 1,
    };
    page = 1;
    update();
    footer.say(describeSort());
  }

  function join(member: Member): void {
    members.add(member);
    if (member.element.matches("select[data-sort]") && (member.element as Control).value)
      readSort(member.element);
    refresh();
  }

  function leave(member: Member): void {
    members.delete(member);
    if (member.options.count) counts.undo();
    if (member.element.matches("select[data-sort],table")) sort = undefined;
    if (members.size > 0) return refresh();
    changes.disconnect();
    for (const { undo } of arrangements.values()) undo();
    headings.undo();
    footer.remove();
    list.removeAttribute(mark);
    list.removeEventListener("click", sortByHeading, true);
    list.removeEventListener("card-list:rendered", refresh);
    onEnd();
  }

  list.addEventListener("click", sortByHeading, true);
  // Rows that were built ahead get their data with no change to the DOM.
  list.addEventListener("card-list:rendered", refresh);
  return { join, leave, change, refresh };
}
