export type Ease = (time: number) => number;

export const power =
  (exponent: number): Ease =>
  (time) =>
    1 - (1 - time) ** exponent;

/**
 * Turns a CSS easing into a function, by seeking through an animation that has no target. Returns
 * undefined for a bad one.
 */
export function cssEase(easing: string): Ease | undefined {
  try {
    const effect = new KeyframeEffect(null, null, { easing, duration: 1, fill: "both" });
    const animation = new Animation(effect, null);
    return (time) => {
      animation.currentTime = time;
      // An effect that fills both ways has a progress at any time.
      return effect.getComputedTiming().progress!;
    };
  } catch {
    return undefined;
  }
}
