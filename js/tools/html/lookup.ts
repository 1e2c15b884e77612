// How code that reads a page asks about the files around it, with no file system of its own.

/** Gives the bytes at a URL: null if there is no such file, and undefined if it can't tell. */
export type ReadFile = (url: string) => Uint8Array | null | undefined;

/** Gives the ids in the page at a URL, or true for any other file that is there: null if there is none, and undefined if it can't tell. */
export type FindFile = (url: string) => Set<string> | true | null | undefined;

/** Stands in a page's ids when it makes more of its own as it runs. */
export const anyId = " ";
