import { container, repeat } from "../support/markup.ts";
import { expect as baseExpect, test as base, type PageOptions } from "../support/test.ts";

export interface ReelOptions extends PageOptions {
  layout?: string;
  count?: number;
  item?: (index: number) => string;
  /** Markup after the reel. */
  after?: string;
}

/** A reel 600 px by 200 px, at the page's start corner. Its items are 200 px long, with no gap. */
export const reelMarkup = (
  attributes = "",
  { layout = "", count = 6, item = (index) => `Item ${index}`, after = "" }: ReelOptions = {},
) =>
  container(
    600,
    `<ul id="reel" data-layout="reel ${layout}" aria-label="Things" ${attributes} data-duration="50" data-gap="none">` +
      `${repeat(count, (index) => `<li id="a${index}">${item(index)}</li>`)}</ul>${after}`,
  );

export const reelStyle = "#reel { --pw-size: 200px; --pw-height: 200px; margin: 0 }";
export const middle = { x: 300, y: 100 };

/** Runs in the page. Waits for rest, then says what the controller, the marks and the geometry each take to be current. */
async function look() {
  await frames(3);
  await until(() => !reel.moving);
  await frames(1);
  const view = box("#reel");
  const isVertical = css("#reel").flexDirection.startsWith("column");
  const seenAt = (share) => {
    const [x, y] = isVertical
      ? [view.x, view.top + $("#reel").clientHeight * share]
      : [view.left + view.width * share, view.top + 50];
    return reel.indexOf(document.elementFromPoint(x, y));
  };
  return {
    index: reel.index,
    marked: reel.indexOf($("#reel > [data-current]")),
    position: Math.round(reel.position),
    /** The items at the left, in the middle and at the right, or from top to bottom. */
    seen: [0.005, 0.5, 0.995].map(seenAt),
    dot: $$("[data-part=dot]").findIndex((dot) => dot.ariaCurrent),
    disabled: $$("[aria-disabled=true]").map((button) => button.getAttribute("command")),
    snaps: css("#reel").scrollSnapType !== "none",
  };
}

export const test = base.extend<{
  show: (attributes?: string, options?: ReelOptions) => Promise<void>;
  rest: () => ReturnType<typeof look>;
}>({
  /** Opens a reel, and names its controller `reel` in the page. */
  show: async ({ run, tab }, use) => {
    await use(async (attributes, options = {}) => {
      await run(reelMarkup(attributes, options), {
        width: 600,
        ...options,
        style: reelStyle + (options.style ?? ""),
      });
      await tab.evaluate(() => void (window.reel = plainweave.reel($("#reel"))));
    });
  },
  rest: async ({ tab }, use) => use(() => tab.evaluate(look)),
});

export const expect = baseExpect;

/** Each way that a deck can run, with the direction on screen in which its next item lies. */
export const directions = [
  {
    name: "left to right",
    layout: "deck",
    dir: "ltr",
    x: 1,
    y: 0,
    forwards: "ArrowRight",
    backwards: "ArrowLeft",
  },
  {
    name: "right to left",
    layout: "deck",
    dir: "rtl",
    x: -1,
    y: 0,
    forwards: "ArrowLeft",
    backwards: "ArrowRight",
  },
  {
    name: "reverse",
    layout: "deck reverse",
    dir: "ltr",
    x: -1,
    y: 0,
    forwards: "ArrowLeft",
    backwards: "ArrowRight",
  },
  {
    name: "vertical",
    layout: "deck vertical",
    dir: "ltr",
    x: 0,
    y: 1,
    forwards: "ArrowDown",
    backwards: "ArrowUp",
  },
  {
    name: "vertical reverse",
    layout: "deck vertical reverse",
    dir: "rtl",
    x: 0,
    y: -1,
    forwards: "ArrowUp",
    backwards: "ArrowDown",
  },
] as const;

/** What rest() gives for a deck that shows this item alone. */
export const showing = (index: number) => ({
  index,
  marked: index,
  seen: [index, index, index],
  snaps: true,
});
