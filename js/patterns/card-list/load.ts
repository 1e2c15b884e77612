// Gets a list's items from wherever its options say. Data that is at hand comes at once, and not as a promise.

import { languageOf } from "../../core/values/language.ts";
import type { Scope } from "../../core/binding/pattern.ts";
import { builtMark } from "./built.ts";
import { download, readBlock } from "./download.ts";
import { kindOf } from "./kind.ts";
import { fingerprint, readJson, type Source } from "./read.ts";
import { findItems } from "./source.ts";
import type { CardListSettings } from "./types.ts";

export interface Data {
  items: unknown[];
  /** The fingerprint of the file that they are from. */
  version?: string | undefined;
}

type List = Pick<Scope<CardListSettings>, "element" | "options">;
type Warn = (problem: string) => void;

const loadCsv = (): Promise<typeof import("./csv/index.ts")> =>
  import("./csv/index.ts").catch(() => Promise.reject(new Error("the CSV reader did not load")));

function readFile(file: Source, { element, options }: List, warn: Warn): Data | Promise<Data> {
  const reading = {
    path: options.path,
    lang: languageOf(element),
    isGrowing: Boolean(options.refresh),
    warn,
  };
  // A fingerprint takes time, so it is made only when there will be another to compare it with.
  const isCompared = options.refresh || element.hasAttribute(builtMark);
  const version = isCompared ? fingerprint(file) : undefined;
  if (file.kind !== "csv") return { items: readJson(file, reading), version };
  return loadCsv().then(({ readCsv }) => ({ items: readCsv(file, reading), version }));
}

export function loadData(list: List, warn: Warn, signal: AbortSignal): Data | Promise<Data> {
  const { items, src, path } = list.options;
  const read = (file: Source): Data | Promise<Data> => readFile(file, list, warn);
  if (items && typeof items === "string") return read({ content: items, kind: "json" });
  if (items) return { items: findItems(items, path) };
  if (src.startsWith("#")) return read(readBlock(list.element, src));
  // The reader is fetched beside the file, and not after it. If that fails, readFile() says so.
  if (kindOf(src) === "csv") loadCsv().catch(() => {});
  return download(src, signal).then(read);
}
