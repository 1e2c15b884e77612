// Evens out the many ways to type one digit, dash or space.

const isDigit = (code: number): boolean => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps the digits of every script in runs of ten, from zero up. */
function toLatinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return `${(code - zero) % 10}`;
}

/** Arabic has marks of its own. Its thousands mark becomes one that is never for decimals. */
const marks: Record<string, string> = { "٫": ".", "٬": "'", "’": "'", "٪": "%", "،": "," };

export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return (
    text
      .replace(/\p{Cf}/gu, "")
      // East Asian keyboards type at full width.
      .replace(/[！-～￠-￦]/g, (wide) => wide.normalize("NFKC"))
      .replace(/(?!\d)\p{Nd}/gu, toLatinDigit)
      // Arabic's decimal mark is never for thousands, and a fourth decimal keeps that plain.
      .replace(/٫\d{3}(?!\d)/, (decimals) => `${decimals}0`)
      .replace(/[٫٬’٪،]/g, (mark) => marks[mark] ?? mark)
      .replace(/[\p{Pd}−]/gu, "-")
      .replace(/\s+/g, " ")
      .trim()
  );
}
