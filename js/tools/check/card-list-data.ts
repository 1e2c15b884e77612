import { decode } from "../../patterns/card-list/decode.ts";
import { parsePairs } from "../../patterns/card-list/fields.ts";
import { isJsonLines, parseSource } from "../../patterns/card-list/source.ts";
import { setting } from "./hosts.ts";
import { isPlaceholder, quote, type ReadFile, type Report } from "./rule.ts";
import { misspelt } from "./spelling.ts";
import { attribute, childrenOf, type Element } from "./tree.ts";

/** A field that no item has may be optional, so only one that is a slip for another is reported. */
function checkFields(parent: Element, keys: Set<string>, report: Report): void {
  for (const element of childrenOf(parent)) {
    if (element.tagName === "template" || attribute(element, "data-field-each") !== undefined) continue;
    const paths = [["data-field", attribute(element, "data-field") ?? ""], ...parsePairs(attribute(element, "data-field-attr") ?? "").map(([, path]) => ["data-field-attr", path])];
    for (const [name, path] of paths) {
      const field = path!.split(/[.[]/)[0]!.trim();
      const better = field && !keys.has(field) && misspelt(field, keys);
      if (better) report(element, name!, `No item has ${quote(field)}. Write ${quote(better)}.`);
    }
    checkFields(element, keys, report);
  }
}

/** Reads a list's data as the script would. */
export function checkData(list: Element, template: Element, report: Report, read?: ReadFile): void {
  const [inline, source] = [setting(list, "items"), setting(list, "src")].map((found) => (found?.value.trim() ? found : undefined));
  const path = setting(list, "path")?.value.trim() ?? "";
  if (inline && source) report(list, source.name, `${source.name} does nothing beside ${inline.name}. Remove one.`);
  const { name, value } = inline ?? source ?? {};
  // JSON may have braces too, but not at its start.
  if (!name || !value || isPlaceholder(inline ? value.trim().slice(0, 2) : value)) return;

  const bytes = inline ? undefined : read?.(value);
  if (bytes === null) return report(list, name, `There is no file ${quote(value)}. Its path starts from the page's folder.`);
  if (!inline && !bytes) return;
  try {
    const items = bytes ? parseSource(decode(bytes), path, isJsonLines(value)) : parseSource(value, path);
    checkFields(template, new Set(items.flatMap((item) => (item instanceof Object ? Object.keys(item) : []))), report);
  } catch (error) {
    const advice = inline ? " Write a JSON array in single quotes, with &#39; for an apostrophe." : "";
    report(list, name, `${inline ? name : quote(value)} can't be read: ${(error as Error).message}.${advice}`);
  }
}
