// A card list's controller: it loads the items, has them shown, and tells the page what happened.

import type { Scope } from "../../core/binding/pattern.ts";
import { rowsKey, type Rows } from "../../core/binding/rows.ts";
import { warn } from "../../core/binding/warn.ts";
import { builtMark } from "./built.ts";
import { createCachePolicy } from "./cache.ts";
import { languageOf } from "../../core/values/language.ts";
import { createContent } from "./content.ts";
import { createContext } from "./context.ts";
import { HttpError } from "./download.ts";
import { kindOf } from "./kind.ts";
import { loadData, type Data } from "./load.ts";
import { createMessage } from "./message.ts";
import { keepPlace, type Place } from "./place.ts";
import { controlReader } from "./path.ts";
import { createRefresher } from "./refresh.ts";
import { carryOn, countGone, type Succession } from "./rotation.ts";
import { checkItems } from "./source.ts";
import type { CardList, CardListSettings } from "./types.ts";

export function createCardList(
  scope: Scope<CardListSettings>,
): Pick<CardList, "setItems" | "getItems" | "reload"> & { [rowsKey]: Rows } {
  const { element, options, attributes, onUpdate, onDestroy } = scope;
  const message = createMessage(scope);
  const refresher = createRefresher(scope, () => void reload(true));
  const cache = createCachePolicy();
  let items: unknown[] = [];
  /** How many of the first items are shown although they have left the file. */
  let keptCount = 0;
  let wasBlank = false;
  let version: string | undefined;
  let request: AbortController | undefined;
  let sanitizerLoad: Promise<void> | undefined;
  let sanitizerError: Error | undefined;
  /** The options that the last load went by. */
  let loaded: { source: unknown; path: string } | undefined;
  /** What nameNow() gave when the items were shown. */
  let owner: string | undefined;
  let phase: "starting" | "bound" | "destroyed" = "starting";

  /** Tells this list from another that a morph may put on the same element. */
  const nameNow = (): string =>
    [
      element.id,
      options.src,
      typeof options.items === "string" && options.items,
      options.path,
    ].join();
  const context = createContext(
    (problem) => warn(element, problem),
    () => options.key,
    needSanitizer,
    () => languageOf(element),
  );
  const content = createContent(scope, context, showAgain);

  /** Runs when the page has replaced the rows or changed the template. */
  function showAgain(): void {
    if (!isSameList()) return;
    try {
      content.show(items);
      send("rendered", { count: items.length });
    } catch (error) {
      fail(error as Error);
    }
  }

  /** A morph may give the element to another list, which must not show these items. */
  function isSameList(): boolean {
    if (content.isLost() && owner !== nameNow()) owner = undefined;
    if (owner === undefined) items = [];
    return owner !== undefined;
  }

  function needSanitizer(): void {
    sanitizerLoad ??= loadSanitizer();
  }

  async function loadSanitizer(): Promise<void> {
    const sanitizer = await import("./sanitizer.ts").catch(() => undefined);
    if (phase === "destroyed") return;
    try {
      if (!sanitizer) throw new Error("the HTML sanitizer did not load");
      // If the page's security policy forbids the sanitizer, this trial shows it before any row is touched.
      sanitizer.sanitize("<b>");
      context.sanitize = sanitizer.sanitize;
    } catch (error) {
      sanitizerError = error as Error;
      fail(sanitizerError);
      return;
    }
    content.show(items);
    send("rendered", { count: items.length });
  }

  /** The first events wait, so that whoever called cardList() can still listen. */
  function send(type: string, detail: object): void {
    if (phase === "starting") queueMicrotask(() => send(type, detail));
    else if (phase === "bound") scope.send(type, detail);
  }

  /** A writer may empty a file for a moment, so a refresh that finds it blank waits for the next to agree. */
  function isPassingBlank({ isBlank = false }: Data, isRefresh?: boolean): boolean {
    const isPassing = isBlank && !wasBlank && isRefresh === true && items.length > 0;
    wasBlank = isBlank;
    return isPassing;
  }

  /** What to show of this data, given the rows that are there. */
  function findSuccession(data: Data, place?: Place, isRefresh?: boolean): Succession {
    const isLog = options.follow || kindOf(options.src) === "lines";
    if (!isRefresh || !isLog || version === undefined) return carryOn(items, data.items, 0, -1);
    const gone =
      data.version === version ? keptCount : countGone(items, data.items, context.keyOf());
    return carryOn(items, data.items, gone, options.follow && place ? place.row : -1);
  }

  function show(data: Data, isRefresh?: boolean): void {
    const place =
      options.follow || options.refresh
        ? keepPlace(element, content.rows, options.follow, owner === undefined)
        : undefined;
    const { wanted, kept, dropped } = findSuccession(data, place, isRefresh);
    const isBuilt = data.version !== undefined && data.version === element.getAttribute(builtMark);
    const isNew = !isRefresh || data.version !== version || kept !== keptCount;
    if (isNew && !isBuilt) {
      content.show(wanted, dropped);
      if (element.hasAttribute(builtMark)) attributes.set(element, { [builtMark]: null });
    }
    items = wanted;
    keptCount = kept;
    version = data.version;
    owner = nameNow();
    if (sanitizerError) throw sanitizerError;
    message.showResult({
      shown: items.length,
      skipped: data.skipped?.length ?? 0,
      gone: keptCount,
    });
    // A log scrolls by itself, so the keyboard must reach it.
    if (element.localName !== "tbody")
      attributes.offer(element, { tabindex: options.follow ? 0 : undefined });
    place?.restore(dropped);
    if (isNew) send("rendered", { count: items.length });
  }

  function fail(error: Error): void {
    message.show("error", error.message);
    send("error", {
      message: error.message,
      status: error instanceof HttpError ? error.status : undefined,
    });
  }

  /** Each load overtakes the one before. Data that is at hand shows in the same tick. */
  async function load(
    get: (signal: AbortSignal) => Data | Promise<Data>,
    isRefresh?: boolean,
  ): Promise<void> {
    if (phase === "destroyed") return;
    request?.abort();
    request = new AbortController();
    const { signal } = request;
    refresher.begin();
    try {
      let data = get(signal);
      if (data instanceof Promise) {
        if (!isRefresh && !element.hasAttribute(builtMark)) message.show("loading");
        data = await data;
      }
      if (signal.aborted) return;
      if (!isPassingBlank(data, isRefresh)) show(data, isRefresh);
      refresher.end(false);
    } catch (error) {
      if (signal.aborted) return;
      const place = isRefresh ? keepPlace(element, content.rows, options.follow, false) : undefined;
      fail(error as Error);
      place?.restore();
      refresher.end(true);
    }
  }

  async function reload(isRefresh?: boolean): Promise<void> {
    if (!options.items && !options.src) return;
    await load(
      (signal) => loadData(scope, context.report, cache, signal),
      isRefresh && !options.items,
    );
  }

  /** Loads again if the options now name other data. */
  function followOptions(): void {
    const source = options.items || options.src;
    const isSame = loaded && source === loaded.source && options.path === loaded.path;
    if (isSame) return message.redraw();
    // We keep a copy, so that the same array given again counts as a change.
    if (typeof options.items === "object")
      options.items = Array.isArray(options.items) ? [...options.items] : { ...options.items };
    loaded = { source: options.items || options.src, path: options.path };
    void reload();
  }

  onDestroy(() => {
    phase = "destroyed";
    request?.abort();
  });

  onUpdate(followOptions);
  followOptions();
  phase = "bound";
  return {
    reload: () => reload(),
    setItems: (data) => void load(() => ({ items: checkItems(data) })),
    getItems: () => [...items],
    [rowsKey]: {
      list: () => content.rows().map((nodes, place) => ({ nodes, item: items[place] })),
      readerOf: controlReader,
    },
  };
}
