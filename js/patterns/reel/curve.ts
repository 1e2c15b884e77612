export type Ease = (time: number) => number;

export const power =
  (exponent: number): Ease =>
  (time) =>
    1 - (1 - time) ** exponent;

/** Any CSS easing, which an animation of nothing works out for us. */
export function cssEase(easing: string): Ease | undefined {
  try {
    const effect = new KeyframeEffect(null, null, { easing, duration: 1, fill: "both" });
    const animation = new Animation(effect, null);
    return (time) => {
      animation.currentTime = time;
      return effect.getComputedTiming().progress!;
    };
  } catch {
    return undefined;
  }
}
