import { readFileSync } from "node:fs";
import { gzipped, measuredFiles, sizeOf } from "../support/sizes.ts";
import { fromRoot } from "../support/paths.ts";
import { bundle } from "./harness.ts";

const swiperModules =
  "Navigation, Pagination, Keyboard, Mousewheel, Autoplay, A11y, FreeMode, EffectFade, EffectCube, EffectFlip, EffectCoverflow, EffectCards, EffectCreative";

const peers = {
  "Pico, classless": () =>
    readFileSync(
      fromRoot("tests/bench/peers/node_modules/@picocss/pico/css/pico.classless.min.css"),
    ),
  "Embla, with autoplay": () =>
    bundle(
      'export { default } from "embla-carousel"; export { default as autoplay } from "embla-carousel-autoplay"',
    ),
  "Swiper, like features": () =>
    bundle(`export { default } from "swiper"; export { ${swiperModules} } from "swiper/modules"`),
  "lit-html, with repeat": () =>
    bundle(
      'export { html, render } from "lit-html"; export { repeat } from "lit-html/directives/repeat.js"',
    ),
};

export const benchmarks = {
  sizes() {
    console.log("\nGzipped bytes");
    for (const name of measuredFiles)
      console.log(`  ${name.padEnd(28)}${String(sizeOf(name)).padStart(9)}`);
    for (const [name, read] of Object.entries(peers))
      console.log(`  ${name.padEnd(28)}${String(gzipped(read())).padStart(9)}`);
  },
};
