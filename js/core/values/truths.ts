// Reads a column of yes and no. `Intl` has no words for them, so these are lists.

import type { Found } from "./kinds.ts";

/** What spreadsheets write, in each of their languages. */
const truths =
  /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|sand|sann|tosi|prawda|pravda|igaz|doğru|истина)$/i;
const falsehoods =
  /^(false|falsch|faux|falso|onwaar|falskt|falsk|usann|epätosi|fałsz|nepravda|hamis|yanlış|ложь)$/i;

/** What people type. */
const yeses =
  /^(y|yes|on|j|ja|oui|s[iíì]|sim|tak|ano|da|igen|evet|kyllä|ναι|да|так|כן|نعم|はい|是|예|[✓✔✅☑]\uFE0F?)$/iu;
const noes =
  /^(n|no|off|nein|nee|ne[ij]?|non|não|nie|nu|nem|hayır|ei|όχι|нет|ні|не|לא|لا|いいえ|否|아니[오요]|[✗✘✕❌☐]\uFE0F?)$/iu;

export const isNo = (text: string): boolean => falsehoods.test(text) || noes.test(text);

function valueOf(text: string): number {
  if (isNo(text)) return 0;
  return truths.test(text) || yeses.test(text) ? 1 : NaN;
}

function spell(text: string): string | undefined {
  if (truths.test(text)) return "TRUE";
  return falsehoods.test(text) ? "FALSE" : undefined;
}

export const readTruths = (texts: string[]): Found => ({
  kind: "truth",
  values: texts.map(valueOf),
  spellings: texts.map(spell),
});
