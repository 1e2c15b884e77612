const isOn = (flag: string): string => `[${flag}]:not([${flag}~=false i],[${flag}~=off i])`;

/** The markup that each function binds to. */
export const selectors = {
  cardList: "card-list,[data-items],[data-src]:not(img,iframe,video,source)",
  reel: "[data-layout~=reel i],[data-layout~=horizontal i]:is([data-layout~=timeline i],[data-layout~=alternate i])",
  slideAccept: `slide-accept,${isOn("data-slide-accept")}`,
  scrollSafe: `input[type=range]${isOn("data-scroll-safe")}`,
  time: "time[data-format]",
};

/** What a selector can't say in Firefox 115, which has no :has(). */
export const isReady = (element: Element, name: string): boolean =>
  name !== "card-list" || element.localName === name || element.querySelector(":scope>template") !== null;

/** A change to one of these can make an element match, or stop matching. */
export const triggers = ["data-layout", "data-items", "data-src", "data-slide-accept", "data-scroll-safe", "type", "data-format"];
