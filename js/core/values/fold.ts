const letters: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  "’": "'",
};

/** For comparing, without regard to case or accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[\u0080-\uffff]/.test(lower)
    ? lower
        .normalize("NFKD")
        .replace(/[\u0300-\u036f\u064b-\u065f]|[ßæœøłđı’]/g, (letter) => letters[letter] ?? "")
    : lower;
}

/** For headings, in which spaces, hyphens and underscores don't count either. */
export const foldName = (name: string): string => fold(name).replace(/[\s_-]+/g, "");
