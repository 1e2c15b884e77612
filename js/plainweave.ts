import { defineCardList } from "./card-list/tag.ts";
import { startClassic } from "./classic.ts";
import { cardList, reel, scrollSafe, slideAccept, time } from "./index.ts";
import { defineSlideAccept } from "./slide-accept/tag.ts";

startClassic({ cardList, reel, slideAccept, scrollSafe, time });

// So that a script further down the page finds the tags' methods.
defineCardList(cardList);
defineSlideAccept(slideAccept);
