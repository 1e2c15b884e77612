/** Plain spellings for the characters that Unicode doesn't split into a letter and an accent. */
const letters: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  "’": "'",
  "‘": "'",
  "“": '"',
  "”": '"',
};

/** Takes the case and the accents out of a text, and evens its dashes and quotes, for comparing. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[\u0080-\uffff]/.test(lower)
    ? lower
        .normalize("NFKD")
        .replace(/[\u0300-\u036f\u064b-\u065f]|[ßæœøłđı’‘“”]/g, (letter) => letters[letter] ?? "")
        .replace(/[\p{Pd}−]/gu, "-")
    : lower;
}

/**
 * Folds the name of a field or column, in which spaces, hyphens and underscores don't count either.
 */
export const foldName = (name: string): string => fold(name).replace(/[\s_-]+/g, "");
