/** How a pattern's markup is told. It is plain data, which the page, the build and the checker all read. */
export interface Markup {
  /** Of its folder, its built file, its events and its page. Its function is the same in camelCase. */
  name: string;
  selector: string;
  /** A child that the element must have, unless it is the pattern's tag. Firefox 115 has no :has() to say so. */
  child?: string;
  /** Methods of its tag, whose calls are kept until its module has come. */
  methods?: string[];
  /** Files in its features/ folder, which auto.js fetches only for an element and a device that match. */
  features?: Record<string, [selector: string, media?: string]>;
}

export const isOn = (flag: string): string => `[${flag}]:not([${flag}~=false i],[${flag}~=off i])`;
