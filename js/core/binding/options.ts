import { attributeEdits } from "../dom/edits.ts";
import type { Settings } from "./settings.ts";
import { warn } from "./warn.ts";

export const kebab = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

interface OptionStore<Values> {
  /** Stays the same object, so it is always current. */
  options: Values;
  /** Reads the attributes again, and says whether any changed. */
  read(this: void): boolean;
  write(this: void, given?: object): void;
  attributeNames(this: void): string[];
  undo(this: void): void;
}

/**
 * Attributes are the one source of options, because the stylesheet reads them too.
 * Options from a script become attributes, but for the functions and data that an attribute can't hold.
 */
export function storeOptions<Values>(
  element: HTMLElement,
  tag: string,
  settings: Settings<Values>,
): OptionStore<Values> {
  const mark = `data-pw-${tag}`;
  const options = {} as Values;
  const lastRead: Partial<Record<keyof Values, string | null>> = {};

  const edits = attributeEdits();
  const allGiven = {};

  function read(): boolean {
    // A morph removes what the server's markup lacks, and so this mark too.
    if (edits.isLost(element) && !element.hasAttribute(mark)) write(allGiven);
    let changed = false;
    for (const name in settings) {
      const attribute = `data-${kebab(name)}`;
      const written =
        element.getAttribute(attribute) ??
        (element.localName === tag ? element.getAttribute(kebab(name)) : null);
      if (written === lastRead[name]) continue;
      const { parse, fallback, allowed } = settings[name];
      const value =
        written === null
          ? fallback
          : parse(written.trim().toLowerCase().replace(/\s+/g, " "), written);
      if (value === undefined)
        warn(element, `${attribute}="${written}" is not valid. Use ${allowed}.`);
      options[name] = value ?? fallback;
      lastRead[name] = written;
      changed = true;
    }
    return changed;
  }

  function write(given: object = {}): void {
    const entries = Object.entries(given) as [
      keyof Values & string,
      string | number | boolean | null | undefined,
    ][];
    for (const [name, value] of entries) {
      if (value === undefined) continue;
      const isPlain = value !== Object(value);
      if (isPlain) Object.assign(allGiven, { [name]: value });
      else Reflect.deleteProperty(allGiven, name);
      const isReplaced =
        typeof value === "function" &&
        !settings[name]?.keptBesideFunction?.test(
          element.getAttribute(`data-${kebab(name)}`) ?? "",
        );
      if (isPlain || isReplaced)
        edits.set(element, {
          [mark]: true,
          [`data-${kebab(name)}`]: isPlain && (value === false ? "off" : value),
        });
      if (options[name] === Object(options[name])) delete lastRead[name];
    }
    read();
    for (const [name, value] of entries)
      if (value === Object(value)) options[name] = value as Values[typeof name];
  }

  const attributeNames = (): string[] => [
    mark,
    ...Object.keys(settings).flatMap((name) => [kebab(name), `data-${kebab(name)}`]),
  ];
  return { options, read, write, attributeNames, undo: edits.undo };
}
