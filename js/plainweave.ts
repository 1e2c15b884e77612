import { watch } from "./core/watch.ts";
import { reel } from "./index.ts";
import { reels, triggers } from "./selectors.ts";

const plainweave = { reel };

declare global {
  interface Window {
    plainweave: typeof plainweave;
  }
}

window.plainweave = plainweave;
watch([[reels, () => reel]], triggers);
