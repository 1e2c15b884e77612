// How to compose a page, in Markdown. The skill and the manual both print it.

import { lookUses } from "./looks.ts";

const character: Record<keyof typeof lookUses, string> = {
  report: "white cards on a cool ground, navy and cobalt",
  editorial: "no boxes, black rules, a large serif and one red",
  bold: "huge capitals on coloured paper, whose colour the accent sets",
  formal: "ivory, bottle green and gilt, with centred capitals",
  console: 'dense monospaced panels, best with `data-theme="dark"`',
  friendly: "round white cards on warm sand",
};

export const lookList = Object.entries(lookUses)
  .map(([name, use]) => `- \`${name}\`, for ${use}: ${character[name as keyof typeof lookUses]}.`)
  .join("\n");

export const composition = `1. **Open strongly.** Start with an \`<hgroup>\` of an eyebrow, a title and one lead. For anything but a plain document, put it in a band that fills the top of the page, \`<section data-bleed data-variant="solid">\`, with a \`data-text="display"\` title, the key facts and the main button.
2. **Put what the reader came for on the first screen:** the verdict, the date, the price. Give three or four figures as \`stats\`, each with a note or a \`data-change\` that compares it.
3. **Titles state the finding.** "Two regions fell short", then a muted line in the same \`<hgroup>\`. Never "Overview".
4. **Vary the rows.** Figures, then a wide card beside a narrow one, then a table, then plain text. Never three rows of equal cards. Use the width: \`sidebar reverse\` sets facts or a form beside the main text, and \`switcher\` sets two or three things side by side.
5. **Box data, not prose,** and put no card in a card. Fill each row of a grid (\`data-columns\`, \`data-span\`), with neighbours of about one height.
6. **Colour means something.** \`data-accent\` on a badge, card, row or entry is a category, and \`data-status\` is good or bad. Make one card of a row \`solid\`, and leave the rest plain.
7. **Change the ground once or twice** on a long page, with a \`quiet\` or \`solid\` band.
8. **Use the genre's own device.** \`pairs leaders\` for a menu or prices, a \`timeline\` for a programme or a history, \`media\` with a numbered \`data-avatar\` for steps, a \`meter\` beside each figure in a table, \`details\` for questions.
9. **Mind the phone.** Keep tables to three or four short columns, with numbers at \`data-text="end"\`; give longer records as cards.`;

export const design = `## Choose a look

Write \`<html data-look="…" data-accent="…">\`, with an accent that suits the subject, and link \`fonts.css\` after \`plainweave.css\`.

${lookList}

## Compose the page

${composition}`;
