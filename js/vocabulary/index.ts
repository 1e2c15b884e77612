import { cardList } from "./card-list.ts";
import { elements } from "./elements.ts";
import { center, cluster, cover, grid, sidebar, stack, switcher } from "./layouts.ts";
import { reel } from "./reel.ts";
import { scrollSafe, slideAccept } from "./sliders.ts";
import { theming } from "./theme.ts";
import { time } from "./time.ts";
import { timeline } from "./timeline.ts";
import type { Pattern } from "./types.ts";

/** Every public name, described once. The site's tables are made from it, and tests hold the code to it. */
export const vocabulary: Pattern[] = [theming, elements, timeline, reel, grid, stack, cluster, sidebar, switcher, center, cover, cardList, time, slideAccept, scrollSafe];
