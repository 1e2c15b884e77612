// Describes how the children of each element stand to one another, and holds a page to that.

import type { Item, Measured, Rectangle } from "./measure.ts";

export const widths = { wide: 1280, phone: 390 };

export const legend = `Made by tests/released/support/record.ts. Each line has a width, an element, and its visible children.
Each child is inside the element, and overlaps none of the others.
  a → b   b is beside a, on its right. Likewise ← on its left, ↓ under it, and ↑ above it.
  a →↓ b  Either of the two.
  a , b   Anywhere.
  [a]     A box: it has a fill, a frame or a shadow.
  a^      It may stick out of the element.
  a~      It may overlap the others.
  li.2    The second li. li.* is each of them.`;

/** In pixels. A relation is recorded only if it holds closely, and broken only if it fails clearly. */
const recording = { overlap: 1.5, overhang: 1.5 };
const checking = { overlap: 4, overhang: 12 };

function direction(from: Item, to: Item, slack: number) {
  const a = from.rectangles.at(-1);
  const b = to.rectangles[0];
  const sharedHeight = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  if (sharedHeight <= slack) return b.top + b.bottom > a.top + a.bottom ? "↓" : "↑";
  if (b.left >= a.right - slack) return "→";
  if (b.right <= a.left + slack) return "←";
  return "over";
}

const intersect = (a: Rectangle, b: Rectangle, slack: number) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack;

const overlap = (one: Item, other: Item, slack: number) =>
  one !== other && one.rectangles.some((a) => other.rectangles.some((b) => intersect(a, b, slack)));

const named = (items: Item[], name: string) => items.find((item) => item.name === name);
const anyPlace = (path: string) => path.replaceAll(/\.\d+/g, ".*");

function describeItem(name: string, trials: Item[][]) {
  const ever = (holds: (item: Item, siblings: Item[]) => boolean) =>
    trials.some((items) => holds(named(items, name), items));
  const sticksOut = ever((item) => item.overhang > recording.overhang);
  const overlaps = ever(
    (item, siblings) =>
      item.isInText || siblings.some((other) => overlap(item, other, recording.overlap)),
  );
  const shape = ever((item) => !item.isBox) ? name : `[${name}]`;
  return shape + (sticksOut ? "^" : "") + (overlaps ? "~" : "");
}

const opposite = { "→": "←", "←": "→", "↓": "↑", "↑": "↓" };

function describeStep(from: string, to: string, trials: Item[][]) {
  const seen = trials.map((items) =>
    direction(named(items, from), named(items, to), recording.overlap),
  );
  const pair = [from, to].map((name) => named(trials[0], name));
  if (seen.includes("over") || pair.some((item) => item.isInText)) return ",";
  if (pair[0].isInLoop) seen.push(...seen.map((arrow) => opposite[arrow]));
  return ["→", "←", "↓", "↑"].filter((arrow) => seen.includes(arrow)).join("");
}

function describeChildren(trials: Item[][]) {
  const names = trials[0]
    .map(({ name }) => name)
    .filter((name) => trials.every((items) => named(items, name)));
  const words = names.flatMap((name, index) => [
    ...(index > 0 ? [describeStep(names[index - 1], name, trials)] : []),
    describeItem(name, trials),
  ]);
  return words.join(" ");
}

/** What holds in every trial of one page, as lines of "path: children". */
export function describe(trials: Measured[]) {
  const paths = [...new Set(trials.flatMap(Object.keys))];
  const childrenAt = (path: string) => describeChildren(trials.map((trial) => trial[path] ?? []));
  const described = new Map(paths.map((path) => [path, childrenAt(path)]));
  const lines = [...described].flatMap(([path, children]) => {
    if (!children) return [];
    const alike = paths.filter((other) => anyPlace(other) === anyPlace(path));
    const isShared = alike.length > 1 && alike.every((other) => described.get(other) === children);
    return `${isShared ? anyPlace(path) : path}: ${children}`;
  });
  return [...new Set(lines)];
}

function parseChildren(children: string) {
  const words = children.split(" ");
  return words.flatMap((word, index) => {
    if (index % 2 === 1) return [];
    return {
      name: word.replaceAll(/[[\]^~]/g, ""),
      arrows: words[index - 1] ?? ",",
      isBox: word.startsWith("["),
      isInside: !word.includes("^"),
      isApart: !word.includes("~"),
    };
  });
}

function* brokenAmong(items: Item[], children: string) {
  const expected = parseChildren(children);
  const apart = expected.flatMap(({ name, isApart }) => (isApart && named(items, name)) || []);
  let previous: Item | undefined;
  for (const { name, arrows, isBox, isInside, isApart } of expected) {
    const item = named(items, name);
    if (!item) yield `${name} is not visible`;
    if (item && isBox && !item.isBox) yield `${name} is not a box`;
    if (item && isInside && item.overhang > checking.overhang) yield `${name} sticks out`;
    const covered =
      item && isApart && apart.find((other) => overlap(item, other, checking.overlap));
    if (covered) yield `${name} overlaps ${covered.name}`;
    if (item && previous && arrows !== ",") {
      const seen = direction(previous, item, checking.overlap);
      if (!arrows.includes(seen)) yield `${previous.name} ${arrows} ${name} is now ${seen}`;
    }
    previous = item;
  }
}

/** A sentence for each relation in these lines that the page has lost. */
export function broken(lines: string[], measured: Measured) {
  return lines.flatMap((line) => {
    const [wanted, children] = line.split(": ");
    // An element that is not visible is reported by its parent's line.
    return Object.entries(measured)
      .filter(([path]) => path === wanted || anyPlace(path) === wanted)
      .flatMap(([path, items]) =>
        Array.from(brokenAmong(items, children), (fault) => `${path}: ${fault}`),
      );
  });
}

export type Relations = Record<keyof typeof widths, string[]>;

export function formatPage(name: string, { wide, phone }: Relations) {
  const lines = [
    ...wide.map((line) => `${phone.includes(line) ? "both " : "wide "} ${line}`),
    ...phone.filter((line) => !wide.includes(line)).map((line) => `phone ${line}`),
  ];
  return [`# ${name}`, ...lines].join("\n");
}

/** The relations of each page in a recorded file. */
export function parsePages(text: string): Record<string, Relations> {
  const pages = text.split(/^# /m).slice(1);
  return Object.fromEntries(
    pages.map((page) => {
      const [name, ...lines] = page.trim().split("\n");
      const at = (width: string) =>
        lines.flatMap((line) => new RegExp(`^(?:both|${width}) +(.+)`).exec(line)?.[1] ?? []);
      return [name, { wide: at("wide"), phone: at("phone") }];
    }),
  );
}
