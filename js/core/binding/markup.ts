/**
 * How to recognise a pattern's markup. It is plain data, which the page, the build
 * and the checker all read.
 */
export interface Markup {
  /**
   * The name of its folder, built file, events and page. Its function has the same
   * name in camelCase.
   */
  name: string;
  selector: string;
  /**
   * A child that the element must have, unless it is the pattern's tag. Firefox 115
   * has no :has() to say so.
   */
  child?: string;
  /**
   * The methods of its custom element. A call to one waits until the pattern's module has loaded.
   */
  methods?: string[];
  /**
   * Files in its features/ folder, which auto.js fetches only for an element and a
   * device that match.
   */
  features?: Record<string, [selector: string, media?: string]>;
}

/** A selector for elements that have this attribute, with any value but `false` or `off`. */
export const isOn = (flag: string): string => `[${flag}]:not([${flag}~=false i],[${flag}~=off i])`;
