/** How to read one attribute. */
export interface Setting<Value> {
  fallback: Value;
  /** Completes “Use …” in the warning about a bad value. */
  allowed?: string;
  /**
   * When a script gives a function for this option, the attribute is removed, unless
   * its value matches this.
   */
  keptBesideFunction?: RegExp;
  /**
   * Gets the value in lower case without spare spaces, and as written. Returns
   * undefined for a bad one.
   */
  parse(this: void, tidy: string, written: string): Value | undefined;
}

export type Settings<Values> = { [Name in keyof Values]: Setting<Values[Name]> };

export const isOff = (value: string): boolean => value === "false" || value === "off";

export const flag: Setting<boolean> = { fallback: false, parse: (value) => !isOff(value) };

export const text = (fallback = ""): Setting<string> => ({
  fallback,
  parse: (_, written) => written.trim() || fallback,
});

export const choice = <const Word extends string>(...words: [Word, ...Word[]]): Setting<Word> => ({
  fallback: words[0],
  allowed: words.join(", "),
  parse: (value) => words.find((word) => word === value),
});

export const number = (fallback: number, least = 0, most = Infinity): Setting<number> => ({
  fallback,
  allowed: `a number from ${least}${most < Infinity ? ` to ${most}` : ""}`,
  parse(value) {
    const amount = Number(value.replace(/px$|%$/, "") || NaN);
    return Number.isFinite(amount) && amount >= least && amount <= most ? amount : undefined;
  },
});

/** Reads a duration, and gives it in milliseconds. */
export const duration = (fallback: number): Setting<number> => ({
  fallback,
  allowed: "a duration such as 400, 400ms or 0.4s",
  parse(value) {
    const [, amount, unit] = /^(\d*\.?\d+) ?(m?s)?$/.exec(value) ?? [];
    if (!amount) return undefined;
    return Number(amount) * (unit === "s" ? 1000 : 1);
  },
});

/** A flag that may carry a value. With no value, it has the default of the setting given. */
export const optional = <Value>(
  setting: Setting<Value>,
  fallback: Value | false = false,
): Setting<Value | false> => ({
  fallback,
  allowed: `${setting.allowed}, or off`,
  parse(value, written) {
    if (isOff(value)) return false;
    return /^(|true|on)$/.test(value) ? setting.fallback : setting.parse(value, written);
  },
});
