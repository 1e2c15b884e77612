import type { Markup } from "../../core/binding/markup.ts";

export const markup: Markup = {
  name: "reel",
  selector:
    "[data-layout~=reel i],[data-layout~=horizontal i]:is([data-layout~=timeline i],[data-layout~=alternate i])",
  features: {
    loop: ["[data-loop]"],
    effects: ["[data-effect]"],
    easing: ["[data-easing]"],
    autoplay: ["[data-autoplay]"],
    wheel: ["[data-wheel]"],
    "auto-height": ["[data-auto-height]"],
    marquee: ["[data-marquee]"],
    counter: ["[data-controls~=counter i]"],
    contain: ["[data-contain],[data-effect~=coverflow i],[data-effect~=stairs i]"],
    hash: ["[data-hash]"],
    screen: ["[data-layout~=screen i]"],
    drag: [":not([data-drag=off])", "(any-pointer:fine),not (pointer:coarse)"],
  },
};
