import { clamp } from "../../../core/values/numbers.ts";
import { watchAttention } from "./attention.ts";
import type { BuiltInTrait } from "./trait.ts";

/**
 * A frame counts as this many milliseconds at most, so that the marquee doesn't leap after a stall.
 */
const longestFrame = 50;

export const marquee: BuiltInTrait = (_, engine, motion) => {
  const { element, options, state, on } = engine;
  const { offer } = engine.createMarks();
  const mayPlay = watchAttention(engine, () => Boolean(options.marquee), follow);
  let frame = 0;
  let isTouched = false;

  /**
   * Leaves the reel to whatever has taken hold of it. It starts again when that has come to rest.
   */
  function giveWay(): void {
    cancelAnimationFrame(frame);
    frame = 0;
  }

  function glide(last: number): void {
    frame = requestAnimationFrame((now) => {
      if (!motion.isHeld()) return giveWay();
      glide(now);
      const elapsed = clamp(now - last, 0, longestFrame);
      motion.push(((options.marquee || 0) * elapsed) / 1000, 0);
    });
  }

  function follow(): void {
    const isWanted = state.track.cycle > 0 && !isTouched && mayPlay();
    if (isWanted && !frame && !state.isMoving) {
      glide(performance.now());
      motion.hold();
    } else if (!isWanted && frame) {
      giveWay();
      if (motion.isHeld()) void motion.land(state.position, { duration: 0 });
    }
  }

  on("clear", () =>
    offer(element, {
      "data-loop": options.marquee ? true : undefined,
      "data-snap": options.marquee ? "none" : undefined,
    }),
  );
  for (const step of ["drag-start", "wheel-start"] as const) on(step, giveWay);
  for (const step of ["touch-start", "touch-end"] as const) {
    on(step, () => {
      isTouched = step === "touch-start";
      follow();
    });
  }
  return giveWay;
};
