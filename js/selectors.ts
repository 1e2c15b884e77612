const isOn = (flag: string): string => `[${flag}]:not([${flag}~=false i],[${flag}~=off i])`;

/** The markup that each function binds to. */
export const selectors = {
  cardList: "card-list,[data-items]:has(>template),[data-src]:has(>template)",
  reel: "[data-layout~=reel i],[data-layout~=horizontal i]:is([data-layout~=timeline i],[data-layout~=alternate i])",
  slideAccept: `slide-accept,${isOn("data-slide-accept")}`,
  scrollSafe: `input[type=range]${isOn("data-scroll-safe")}`,
  time: "time[data-format]",
};

/** A change to one of these can make an element match, or stop matching. */
export const triggers = ["data-layout", "data-items", "data-src", "data-slide-accept", "data-scroll-safe", "type", "data-format"];
