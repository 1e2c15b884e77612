import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { easings } from "../../js/patterns/reel/easing.ts";
import {
  advance,
  indexOfSlot,
  layOut,
  restAt,
  slotAt,
  slotsNear,
  spanOf,
  stopOf,
  turnPage,
} from "../../js/patterns/reel/geometry.ts";

const length = (min: number, max: number) =>
  fc.integer({ min: min * 8, max: max * 8 }).map((eighths) => eighths / 8);

const tracks = fc
  .record({
    sizes: fc.array(length(20, 900), { minLength: 1, maxLength: 12 }),
    view: length(200, 800),
    indent: length(0, 40),
    gap: length(0, 30),
    snap: fc.constantFrom("start", "center", "end", "none"),
    loop: fc.boolean(),
  })
  .map(({ sizes, view, indent, gap, snap, loop }) => {
    let end = indent - gap;
    const spans = sizes.map((size) => ({ start: (end += gap + size) - size, size }));
    const max = end + indent - view;
    return {
      ...layOut(
        { spans, view, before: indent, after: indent, gap, max: max > 2 ? max : 0 },
        snap,
        loop,
      ),
      snap,
    };
  });

function property(name: string, check: (track, position: number) => void) {
  test(name, () => {
    const anywhere = (track, share) =>
      track.cycle ? (share * 6 - 3) * track.cycle : share * track.max;
    fc.assert(
      fc.property(tracks, fc.double({ min: 0, max: 1, noNaN: true }), (track, share) =>
        check(track, anywhere(track, share)),
      ),
      { seed: 7, numRuns: 300 },
    );
  });
}

property("stops are in order, and reach both ends", (track) => {
  const stops = track.rests.flat();
  expect(stops).toEqual(stops.toSorted((a, b) => a - b));
  if (!track.cycle) expect([stops[0], stops.at(-1)]).toEqual([0, track.max]);
});

property(
  "an item that fits is wholly in view at its stop, and on its snap side unless an end is in the way",
  (track) => {
    for (const [index, { start, size }] of track.spans.entries()) {
      const stop = stopOf(track, index);
      const spare = track.view - track.before - track.after - size;
      if (spare < 0 || !track.max) continue;
      const lead = start - stop - track.before;
      expect(Math.min(lead, spare - lead)).toBeGreaterThan(-2);
      if (track.cycle || (stop > 0 && stop < track.max))
        expect(lead).toBeCloseTo(spare * ({ center: 0.5, end: 1 }[track.snap] ?? 0));
    }
  },
);

property("no resting place is nearer than the one found", (track, position) => {
  const slots = Array.from(
    { length: track.spans.length * (track.cycle ? 10 : 1) },
    (_, slot) => slot - (track.cycle ? 5 * track.spans.length : 0),
  );
  const distances = slots.map((slot) =>
    Math.max(stopOf(track, slot) - position, position - stopOf(track, slot, 1), 0),
  );
  expect(Math.abs(restAt(track, position) - position)).toBeLessThanOrEqual(
    Math.min(...distances) + 1.5,
  );
});

property("a step or a page always moves, except at an end", (track, position) => {
  const slot = slotAt(track, position);
  for (const direction of [1, -1]) {
    const isAtEnd =
      !track.cycle &&
      stopOf(track, slot) === stopOf(track, direction > 0 ? track.spans.length - 1 : 0);
    for (const target of [advance(track, slot, direction), turnPage(track, slot, direction)]) {
      expect(Math.sign(stopOf(track, target) - stopOf(track, slot))).toBe(isAtEnd ? 0 : direction);
    }
  }
});

property(
  "the slots near a position hold all that is in view, and no item twice",
  (track, position) => {
    const slots = slotsNear(track, position, 3);
    expect(new Set(slots.map((slot) => indexOfSlot(track, slot))).size).toBe(slots.length);
    if (!track.cycle) return;
    const [first, last] = [spanOf(track, slots[0]), spanOf(track, slots.at(-1))];
    expect(first.start - track.gap).toBeLessThan(position + 3);
    expect(last.start + last.size + track.gap).toBeGreaterThan(position + track.view - 3);
  },
);

test("each named easing runs from 0 to 1, and only back and elastic overshoot", () => {
  const times = Array.from({ length: 101 }, (_, step) => step / 100);
  for (const ease of Object.values(easings))
    expect([ease(0), ease(1)]).toEqual([expect.closeTo(0), expect.closeTo(1)]);
  expect(
    Object.keys(easings).filter((name) => times.some((time) => easings[name](time) > 1.001)),
  ).toEqual(["back", "elastic"]);
});
