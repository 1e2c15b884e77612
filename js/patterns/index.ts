// The one list of patterns that have a script, by the names of their functions.
// The entry points, the bundles and the checker's hosts are made from it.

export { markup as cardList } from "./card-list/markup.ts";
export { markup as reel } from "./reel/markup.ts";
export { markup as slideAccept } from "./slide-accept/markup.ts";
export { markup as scrollSafe } from "./scroll-safe/markup.ts";
export { markup as time } from "./time/markup.ts";
export { markup as tabs } from "./tabs/markup.ts";
export { markup as toc } from "./toc/markup.ts";
export { markup as menu } from "./menu/markup.ts";
export { markup as copy } from "./copy/markup.ts";
export { markup as themeToggle } from "./theme-toggle/markup.ts";
export { markup as scroller } from "./scroller/markup.ts";
export { markup as lightbox } from "./lightbox/markup.ts";
export { markup as number } from "./number/markup.ts";
export { markup as filter } from "./filter/markup.ts";
