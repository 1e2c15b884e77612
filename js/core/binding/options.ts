import { attributeEdits } from "../dom/edits.ts";
import type { Settings } from "./settings.ts";
import { warn } from "./warn.ts";

export const kebab = (name: string): string => name.replace(/[A-Z]/g, "-$&").toLowerCase();

const attributeFor = (name: string): string => `data-${kebab(name)}`;

/** Whether a value is a function, an array or an object, which no attribute can hold. */
const isObject = (value: unknown): value is object => value === Object(value);

type Given = object | string | number | boolean | null | undefined;

interface OptionStore<Values> {
  /** This object is changed in place, so whoever holds it always sees the current options. */
  options: Values;
  /** Reads the attributes again, and says whether any changed. */
  read(this: void): boolean;
  /** Takes options from a script. */
  write(this: void, given?: object): void;
  attributeNames(this: void): string[];
  undo(this: void): void;
}

/**
 * Attributes are the one source of options, because the stylesheet reads them too. Options from a
 * script become attributes, except for the functions and data that an attribute can't hold.
 */
export function storeOptions<Values>(
  element: HTMLElement,
  tag: string,
  settings: Settings<Values>,
): OptionStore<Values> {
  type Name = Extract<keyof Values, string>;
  /** An element has this attribute while some of its options come from a script. */
  const mark = `data-pw-${tag}`;
  const options = {} as Values;
  const lastRead: Partial<Record<Name, string | null>> = {};
  const edits = attributeEdits();
  /** The options that a script gave and that became attributes. */
  const allGiven: Record<string, Given> = {};

  /** The pattern's own tag may also have the attribute without `data-`. */
  const readAttribute = (name: Name): string | null =>
    element.getAttribute(attributeFor(name)) ??
    (element.localName === tag ? element.getAttribute(kebab(name)) : null);

  function parseAttribute(name: Name, written: string | null): Values[Name] {
    const { parse, fallback, allowed } = settings[name];
    if (written === null) return fallback;
    const value = parse(written.trim().toLowerCase().replace(/\s+/g, " "), written);
    if (value === undefined)
      warn(element, `${attributeFor(name)}="${written}" is not valid. Use ${allowed}.`);
    return value ?? fallback;
  }

  function read(): boolean {
    // A morph removes every attribute that the server's markup lacks. If the mark has gone, so have
    // the script's options.
    if (edits.isLost(element) && !element.hasAttribute(mark)) write(allGiven);
    let changed = false;
    for (const name in settings) {
      const written = readAttribute(name);
      if (written === lastRead[name]) continue;
      options[name] = parseAttribute(name, written);
      lastRead[name] = written;
      changed = true;
    }
    return changed;
  }

  function writeAttribute(name: Name, value: Given): void {
    const attribute = attributeFor(name);
    if (!isObject(value)) {
      allGiven[name] = value;
      edits.set(element, { [mark]: true, [attribute]: value === false ? "off" : value });
      return;
    }
    delete allGiven[name];
    // A function replaces the attribute, which the stylesheet would otherwise still act on.
    const isKept = settings[name]?.keptBesideFunction?.test(element.getAttribute(attribute) ?? "");
    if (typeof value === "function" && !isKept)
      edits.set(element, { [mark]: true, [attribute]: null });
  }

  function write(given: object = {}): void {
    const entries = Object.entries(given) as [Name, Given][];
    for (const [name, value] of entries) {
      if (value === undefined) continue;
      writeAttribute(name, value);
      // The old value came from no attribute, so it must be replaced even if the
      // attribute is unchanged.
      if (isObject(options[name])) delete lastRead[name];
    }
    read();
    for (const [name, value] of entries) if (isObject(value)) options[name] = value as Values[Name];
  }

  const attributeNames = (): string[] => [
    mark,
    ...Object.keys(settings).flatMap((name) => [kebab(name), attributeFor(name)]),
  ];
  return { options, read, write, attributeNames, undo: edits.undo };
}
