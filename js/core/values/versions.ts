// Reads a column of versions.

import type { Found } from "./kinds.ts";

const version = /^v?(\d+(?:\.\d+)*)(?:-?([a-z][\w.-]*))?(?:\+[\w.-]+)?$/i;

/** “1.10” alone is a number. A version shows itself by a “v”, or by a third part. */
const isSurelyVersion = (text: string): boolean => /^(v\d|\d+\.\d+\.\d)/i.test(text);

/** A text that sorts as the version does. A trial such as “2.0-beta” comes before its release. */
function keyOf(text: string): string | undefined {
  const [, figures, trial = "~"] = version.exec(text) ?? [];
  if (!figures) return undefined;
  const key = `${figures.replace(/(\.0+)+$/, "")} ${trial.toLowerCase()}`;
  return key.replace(/\d+/g, (figure) => figure.padStart(16, "0"));
}

export function readVersions(texts: string[]): Found {
  const keys = texts.some(isSurelyVersion) ? texts.map(keyOf) : [];
  const inOrder = [...new Set(keys)].filter((key) => key !== undefined).toSorted();
  const places = new Map<string | undefined, number>(inOrder.map((key, place) => [key, place]));
  return { kind: "version", values: texts.map((_, place) => places.get(keys[place]) ?? NaN) };
}
