import { cardList } from "./card-list.ts";
import { card } from "./card.ts";
import { elements } from "./elements.ts";
import { filter } from "./filter.ts";
import { copy, scroller, themeToggle } from "./helpers.ts";
import {
  center,
  cluster,
  cover,
  grid,
  joined,
  media,
  pairs,
  sidebar,
  stack,
  stats,
  switcher,
} from "./layouts.ts";
import { lightbox } from "./lightbox.ts";
import { looks } from "./looks.ts";
import { breadcrumb, menu, pagination, tabs, toc } from "./navigation.ts";
import { page, text } from "./page.ts";
import { reel } from "./reel.ts";
import { scrollSafe, slideAccept } from "./sliders.ts";
import { theming } from "./theme.ts";
import { number, time } from "./time.ts";
import { timeline } from "./timeline.ts";
import type { Pattern } from "./types.ts";

/** Every public name, described once. The site's tables are made from it, and tests hold the code to it. */
export const vocabulary: Pattern[] = [
  looks,
  theming,
  elements,
  page,
  text,
  card,
  timeline,
  reel,
  grid,
  stack,
  cluster,
  sidebar,
  switcher,
  center,
  cover,
  stats,
  pairs,
  media,
  joined,
  menu,
  breadcrumb,
  pagination,
  tabs,
  toc,
  lightbox,
  cardList,
  filter,
  number,
  time,
  slideAccept,
  scrollSafe,
  copy,
  themeToggle,
  scroller,
];
