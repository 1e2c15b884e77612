export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The remainder, never negative. */
export const wrap = (value: number, length: number): number => ((value % length) + length) % length;
