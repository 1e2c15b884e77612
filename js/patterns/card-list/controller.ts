import { languageOf } from "../../core/values/language.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { rowsKey, type Rows } from "../../core/binding/rows.ts";
import { warn } from "../../core/binding/warn.ts";
import { builtMark } from "./built.ts";
import { createContent } from "./content.ts";
import { createContext } from "./context.ts";
import { download, HttpError, readBlock } from "./download.ts";
import { createMessage } from "./message.ts";
import { compilePath } from "./path.ts";
import { keepPlace } from "./place.ts";
import { fingerprint, readSource, type Source } from "./read.ts";
import { createRefresher } from "./refresh.ts";
import { checkItems, findItems, kindOf } from "./source.ts";
import type { CardList, CardListSettings } from "./types.ts";

interface Data {
  items: unknown[];
  /** The fingerprint of the file that they are from. */
  version?: string | undefined;
}

const loadCsv = (): Promise<typeof import("./csv/index.ts")> =>
  import("./csv/index.ts").catch(() => Promise.reject(new Error("the CSV reader did not load")));

export function createCardList(
  scope: Scope<CardListSettings>,
): Pick<CardList, "setItems" | "getItems" | "reload"> & { [rowsKey]: Rows } {
  const { element, options, attributes, onUpdate, onDestroy } = scope;
  const message = createMessage(scope);
  const refresher = createRefresher(scope, () => void reload(true));
  let items: unknown[] = [];
  let version: string | undefined;
  let request: AbortController | undefined;
  let sanitizerLoad: Promise<void> | undefined;
  let sanitizerError: Error | undefined;
  let source: unknown[] = [];
  /** The id and the source that the items belong to. */
  let owner: string | undefined;
  let phase: "starting" | "bound" | "destroyed" = "starting";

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
    () => void (sanitizerLoad ??= loadSanitizer()),
  );
  const content = createContent(scope, context, showAgain);

  /** The page has replaced the rows or changed the template. */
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

  async function loadSanitizer(): Promise<void> {
    const loaded = await import("./sanitizer.ts").catch(() => undefined);
    if (phase === "destroyed") return;
    try {
      if (!loaded) throw new Error("the HTML sanitizer did not load");
      // It fails on any markup, if it fails at all.
      loaded.sanitize("<b>");
      context.sanitize = loaded.sanitize;
    } catch (error) {
      return fail((sanitizerError = error as Error));
    }
    content.show(items);
    send("rendered", { count: items.length });
  }

  /** The first events wait, so that whoever called cardList() can still listen. */
  function send(type: string, detail: object): void {
    if (phase === "starting") queueMicrotask(() => send(type, detail));
    else if (phase === "bound") scope.send(type, detail);
  }

  function show(data: Data, isRefresh?: boolean): void {
    const isBuilt = data.version !== undefined && data.version === element.getAttribute(builtMark);
    const isNew = !isRefresh || data.version !== version;
    const restorePlace =
      (options.follow || options.refresh) &&
      keepPlace(element, options.follow, owner === undefined);
    if (isNew && !isBuilt) {
      content.show(data.items);
      if (element.hasAttribute(builtMark)) attributes.set(element, { [builtMark]: null });
    }
    items = [...data.items];
    version = data.version;
    owner = nameNow();
    if (sanitizerError) throw sanitizerError;
    message.show(items.length > 0 ? undefined : "empty");
    // A log scrolls by itself, so the keyboard must reach it.
    if (element.localName !== "tbody")
      attributes.offer(element, { tabindex: options.follow ? 0 : undefined });
    if (restorePlace) restorePlace();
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
    const { signal } = (request = new AbortController());
    refresher.begin();
    try {
      let data = get(signal);
      if (data instanceof Promise) {
        if (!isRefresh && !element.hasAttribute(builtMark)) message.show("loading");
        data = await data;
      }
      if (signal.aborted) return;
      show(data, isRefresh);
      refresher.end(false);
    } catch (error) {
      if (signal.aborted) return;
      const restorePlace = isRefresh && keepPlace(element, options.follow, false);
      fail(error as Error);
      if (restorePlace) restorePlace();
      refresher.end(true);
    }
  }

  function read(file: Source): Data | Promise<Data> {
    const reading = {
      path: options.path,
      lang: languageOf(element),
      isGrowing: Boolean(options.refresh),
      warn: context.report,
    };
    const stamp =
      options.refresh || element.hasAttribute(builtMark) ? fingerprint(file) : undefined;
    if (file.kind !== "csv") return { items: readSource(file, reading), version: stamp };
    return loadCsv().then(({ readCsv }) => ({
      items: readSource(file, reading, readCsv),
      version: stamp,
    }));
  }

  async function reload(isRefresh?: boolean): Promise<void> {
    const { items: inline, src, path } = options;
    // It travels beside the file, and not after it.
    if (!inline && kindOf(src) === "csv") loadCsv().catch(() => {});
    if (inline)
      await load(() =>
        typeof inline === "string"
          ? read({ content: inline, kind: "json" })
          : { items: findItems(inline, path) },
      );
    else if (src)
      await load(
        (signal) =>
          src[0] === "#" ? read(readBlock(element, src)) : download(src, signal).then(read),
        isRefresh,
      );
  }

  function follow(): void {
    const hasChanged = [options.items || options.src, options.path].some(
      (value, place) => value !== source[place],
    );
    // With a copy here, the same array given again counts as a change.
    if (hasChanged && typeof options.items === "object")
      options.items = Array.isArray(options.items) ? [...options.items] : { ...options.items };
    source = [options.items || options.src, options.path];
    if (hasChanged) void reload();
    else message.redraw();
  }

  onDestroy(() => {
    phase = "destroyed";
    request?.abort();
  });

  onUpdate(follow);
  follow();
  phase = "bound";
  return {
    reload: () => reload(),
    setItems: (data) => void load(() => ({ items: checkItems(data) })),
    getItems: () => [...items],
    [rowsKey]: {
      list: () => content.rows().map((nodes, place) => ({ nodes, item: items[place] })),
      readerOf: compilePath,
    },
  };
}
