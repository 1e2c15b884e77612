import type { Scope } from "../../core/pattern.ts";
import { warn } from "../../core/warn.ts";
import { createContent } from "./content.ts";
import type { Context } from "./context.ts";
import { download, HttpError } from "./download.ts";
import { createMessage } from "./message.ts";
import { compilePath, type Reader } from "./path.ts";
import { checkItems, findItems, parseSource } from "./source.ts";
import type { CardList, CardListSettings } from "./types.ts";

export function createCardList(scope: Scope<CardListSettings>): Pick<CardList, "setItems" | "getItems" | "reload"> {
  const { element, options, onUpdate, onDestroy } = scope;
  const message = createMessage(scope);
  const reported = new Set<string>();
  let items: unknown[] = [];
  let keyReader: Reader | undefined;
  let request: AbortController | undefined;
  let sanitizerLoad: Promise<void> | undefined;
  let sanitizerError: Error | undefined;
  let source: unknown[] = [];
  /** The id and the source that the items belong to. */
  let owner: string | undefined;
  let phase: "starting" | "bound" | "destroyed" = "starting";

  const nameNow = (): string => [element.id, options.src, typeof options.items === "string" && options.items, options.path].join();

  const context: Context = {
    report(problem) {
      if (!reported.has(problem)) warn(element, problem);
      reported.add(problem);
    },
    read(path) {
      const reader = compilePath(path);
      if (!reader) context.report(`"${path.trim()}" is not a path. Use one such as name, user.email or items[0].title.`);
      return reader ?? (() => undefined);
    },
    keyOf: () => (keyReader ??= context.read(options.key)),
    needSanitizer: () => void (sanitizerLoad ??= loadSanitizer()),
  };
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
    if (!loaded) return fail((sanitizerError = new Error("the HTML sanitizer did not load")));
    context.sanitize = loaded.sanitize;
    content.show(items);
    send("rendered", { count: items.length });
  }

  /** The first events wait, so that whoever called cardList() can still listen. */
  function send(type: string, detail: object): void {
    if (phase === "starting") queueMicrotask(() => send(type, detail));
    else if (phase === "bound") scope.send(type, detail);
  }

  function show(data: unknown[]): void {
    content.show(data);
    items = [...data];
    owner = nameNow();
    if (sanitizerError) throw sanitizerError;
    message.show(items.length > 0 ? undefined : "empty");
    send("rendered", { count: items.length });
  }

  function fail(error: Error): void {
    message.show("error", error.message);
    send("error", { message: error.message, status: error instanceof HttpError ? error.status : undefined });
  }

  /** Each load overtakes the one before. Data that is at hand shows in the same tick. */
  async function load(get: (signal: AbortSignal) => unknown[] | Promise<unknown[]>): Promise<void> {
    if (phase === "destroyed") return;
    request?.abort();
    const { signal } = (request = new AbortController());
    try {
      let data = get(signal);
      if (data instanceof Promise) {
        message.show("loading");
        data = await data;
      }
      if (!signal.aborted) show(data);
    } catch (error) {
      if (!signal.aborted) fail(error as Error);
    }
  }

  async function reload(): Promise<void> {
    const { items: inline, src, path } = options;
    if (inline) await load(() => (typeof inline === "string" ? parseSource(inline, path) : findItems(inline, path)));
    else if (src) await load(async (signal) => download(src, signal).then(({ text, isLines }) => parseSource(text, path, isLines)));
  }

  function follow(): void {
    const hasChanged = [options.items || options.src, options.path].some((value, place) => value !== source[place]);
    // With a copy here, the same array given again counts as a change.
    if (hasChanged && typeof options.items === "object") options.items = Array.isArray(options.items) ? [...options.items] : { ...options.items };
    source = [options.items || options.src, options.path];
    keyReader = undefined;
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
  return { reload, setItems: (data) => void load(() => checkItems(data)), getItems: () => [...items] };
}
