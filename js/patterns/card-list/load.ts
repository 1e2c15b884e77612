// Gets a list's items from wherever its options say. Data that is at hand comes at once, and not as a promise.

import { languageOf } from "../../core/values/language.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { builtMark } from "./built.ts";
import type { CachePolicy } from "./cache.ts";
import { download, readBlock } from "./download.ts";
import { kindOf } from "./kind.ts";
import { fingerprint, readJson, type Source } from "./read.ts";
import { findItems } from "./source.ts";
import type { CardListSettings } from "./types.ts";

export interface Data {
  items: unknown[];
  /** The fingerprint of the file that they are from. */
  version?: string | undefined;
  /** The numbers of the lines of a log that could not be read. */
  skipped?: number[];
  /** Whether the file has no rows, as when its writer has just emptied it. JSON's `[]` is written on purpose. */
  isBlank?: boolean;
}

type List = Pick<Scope<CardListSettings>, "element" | "options">;
type Warn = (problem: string) => void;

const loadCsv = (): Promise<typeof import("./csv/index.ts")> =>
  import("./csv/index.ts").catch(() => Promise.reject(new Error("the CSV reader did not load")));

function readFile(file: Source, { element, options }: List, warn: Warn): Data | Promise<Data> {
  const reading = {
    path: options.path,
    lang: languageOf(element),
    isOwnLang: element.hasAttribute("lang"),
    template: [...(element.querySelector("template")?.content.querySelectorAll("*") ?? [])],
    isGrowing: Boolean(options.refresh),
    warn,
  };
  // A fingerprint takes time, so it is made only when there will be another to compare it with.
  const isCompared = options.refresh || element.hasAttribute(builtMark);
  const version = isCompared ? fingerprint(file) : undefined;
  const toData = (read: Data): Data => ({
    ...read,
    version,
    isBlank: file.kind !== "json" && read.items.length === 0,
  });
  if (file.kind !== "csv") return toData(readJson(file, reading));
  return loadCsv().then(({ readCsv }) => toData({ items: readCsv(file, reading) }));
}

export function loadData(
  list: List,
  warn: Warn,
  cache: CachePolicy,
  signal: AbortSignal,
): Data | Promise<Data> {
  const { items, src, path, refresh } = list.options;
  const read = (file: Source): Data | Promise<Data> => readFile(file, list, warn);
  if (items && typeof items === "string") return read({ content: items, kind: "json" });
  if (items) return { items: findItems(items, path) };
  if (src.startsWith("#")) return read(readBlock(list.element, src));
  // The reader is fetched beside the file, and not after it. If that fails, readFile() says so.
  if (kindOf(src) === "csv") loadCsv().catch(() => {});
  const isLive = Boolean(refresh) || kindOf(src) === "lines";
  return download(src, cache.modeFor(src, isLive), signal).then((file) => {
    cache.learn(src, file.headers);
    return read(file);
  });
}
