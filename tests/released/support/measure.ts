// Reads where a page's elements are drawn. It runs in the page, with the tools of probe.ts.

export interface Rectangle {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Item {
  /** Its tag, with its place among siblings of that tag if there are several: "li.2". */
  name: string;
  /** One for a block, and one for each line of an inline element. */
  rectangles: Rectangle[];
  /** How far it sticks out of its parent, in pixels. */
  overhang: number;
  /** It is a card or a badge, and has a fill, a frame or a shadow. */
  isBox: boolean;
  /** It is part of a run of text, which may wrap anywhere. */
  isInText: boolean;
  /** It is in a reel that loops, and may be drawn a lap ahead or behind. */
  isInLoop: boolean;
}

/** The visible children of each visible element, by its path: "body/main/ul/li.2". */
export type Measured = Record<string, Item[]>;

export function measure(): Measured {
  const cardsAndBadges = "article, aside, mark, [data-variant], [data-layout~=stats] > *";
  const hasNoBox = (element) => css(element).display === "contents";
  const isInline = (element) => css(element).display === "inline";

  function rectanglesOf(element) {
    // Tabs share the room for their panels, so each stands where its label is.
    if (element.matches("[data-layout~=tabs] > details"))
      return rectanglesOf(element.firstElementChild);
    const drawn = hasNoBox(element) ? [textBox(element)] : [...element.getClientRects()];
    return drawn
      .filter(({ width, height }) => width * height > 1)
      .map(({ left, top, right, bottom }) => ({ left, top, right, bottom }));
  }

  function isVisible(element) {
    const options = { opacityProperty: true, visibilityProperty: true };
    const isDrawn = hasNoBox(element) || element.checkVisibility(options);
    return isDrawn && rectanglesOf(element).length > 0;
  }

  function overhangOf(element) {
    let parent = element.parentElement;
    while (hasNoBox(parent) || isInline(parent)) parent = parent.parentElement;
    const inner = hasNoBox(element) ? textBox(element) : box(element);
    const outer = box(parent);
    const { overflowX, overflowY } = css(parent);
    // What a reader can scroll to is inside.
    const scrolls = (overflow) => overflow === "auto" || overflow === "scroll";
    const across = Math.max(outer.left - inner.left, inner.right - outer.right);
    const down = Math.max(outer.top - inner.top, inner.bottom - outer.bottom);
    return Math.max(scrolls(overflowX) ? 0 : across, scrolls(overflowY) ? 0 : down);
  }

  function hasOwnFill(element) {
    const behind = [];
    for (let parent = element.parentElement; parent; parent = parent.parentElement)
      behind.unshift(css(parent).backgroundColor);
    const filled = rgb("white", ...behind, css(element).backgroundColor);
    return `${filled}` !== `${rgb("white", ...behind)}`;
  }

  function isBox(element) {
    if (!element.matches(cardsAndBadges) || hasNoBox(element)) return false;
    const style = css(element);
    const hasFrame = ["Top", "Right", "Bottom", "Left"].every(
      (side) =>
        style[`border${side}Width`] !== "0px" && style[`border${side}Color`] !== "rgba(0, 0, 0, 0)",
    );
    const isDecorated = style.boxShadow !== "none" || style.backgroundImage !== "none";
    return hasFrame || isDecorated || hasOwnFill(element);
  }

  function nameOf(element, siblings) {
    const alike = siblings.filter(({ localName }) => localName === element.localName);
    const place = alike.length > 1 ? `.${alike.indexOf(element) + 1}` : "";
    return element.localName + place;
  }

  const measured = {};

  function visit(parent, path) {
    if (parent.matches("svg, select")) return;
    // The parts that a script makes are ours to rearrange.
    const children = [...parent.children].filter((child) => !child.dataset.part);
    const hasText = [...parent.childNodes].some((node) => node instanceof Text && node.data.trim());
    measured[path] = [];
    for (const child of children.filter(isVisible)) {
      const name = nameOf(child, children);
      measured[path].push({
        name,
        rectangles: rectanglesOf(child),
        overhang: overhangOf(child),
        isBox: isBox(child),
        isInText: hasText && css(child).display.startsWith("inline"),
        isInLoop: parent.matches("[data-loop], [data-marquee]"),
      });
      visit(child, `${path}/${name}`);
    }
  }

  visit(document.body, "body");
  return measured;
}
