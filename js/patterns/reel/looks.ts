import { isOff, type Setting } from "../../core/binding/settings.ts";

/** Looks that pin two items over each other and may lay one on top with `cover`. */
export const coverLooks = "scroll slide flow flip skew zoom burst";
/** Looks that take `x` or `y`. */
export const axisLooks = `${coverLooks} tilt wipe cube fold page`;
/** Looks that leave the items in their row. So does `custom`, unless it has `cover`. */
export const rowLooks = "blur shear spin scale stairs coverflow custom";
export const looks = `fade ${axisLooks} cards shade shuffle ${rowLooks}`;

export const isAmong = (list: string, word: string): boolean => list.split(" ").includes(word);

/** Which of two items is on top. Plain `cover` means the later one. */
export type Cover = "cover" | "reverse" | "in" | "out";

export interface Effect {
  look: string;
  cover?: Cover | undefined;
  axis?: string | undefined;
}

export type CustomEffect = (item: HTMLElement, progress: number) => void;

const impliedCovers: Record<string, Cover> = { slide: "reverse", flow: "in", shade: "cover" };

/** Reads “LOOK [cover [reverse|in|out]] [x|y]”, in any order. */
export function parseEffect(value: string): Effect | undefined {
  const words = new Set(value.split(" "));
  /** Removes and returns the first word of a list that the value has. */
  const take = (list: string): string | undefined =>
    list.split(" ").find((word) => words.delete(word));
  const look = take(looks) ?? "";
  const axis = isAmong(axisLooks, look) ? take("x y") : undefined;
  const cover =
    isAmong(`${coverLooks} custom`, look) && take("cover")
      ? ((take("reverse in out") ?? "cover") as Cover)
      : impliedCovers[look];
  return look && words.size === 0 ? { look, cover, axis } : undefined;
}

export const effect: Setting<string | CustomEffect | false> = {
  fallback: false,
  allowed: `LOOK [cover [reverse|in|out]] [x|y], where LOOK is one of: ${looks}`,
  keptBesideFunction: /\bcustom\b/i,
  parse: (value) => value !== "none" && !isOff(value) && parseEffect(value) && value,
};
