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

export const composition = `1. **Start from the real thing.** Picture the best printed example of this kind of page, and give yours its shape and its devices: a letterhead and signature lines, a jacket, a ticket, a map. Don't make everything a landing page.
2. **Find one motif in the subject, and repeat it.** Draw it in inline SVG: once large, at the top, and again small on each item of the main list (moons for weeks, a glass for each wine), as the first child of a card or a \`media\`. The large one goes beside the title in a \`switcher\`, or along a band's foot as its last child: \`<svg data-bleed viewBox="0 0 1200 260" preserveAspectRatio="xMidYMax slice">\`. Draw in the page's own colours: \`fill="var(--pw-accent)"\`, \`"var(--pw-highlight)"\`, and on a solid band \`"var(--pw-band-accent)"\`. Make each small one different.
3. **Open with one band,** \`<section data-bleed data-variant="solid">\` (deep) or \`"quiet"\` (pale), which holds the site's \`<header>\`, a short \`data-text="display"\` title, one lead, and the key facts as \`stats\`. One word of the title may be \`<em data-text="accent">\`. Documentation and essays need no band. A page about the night takes \`data-theme="dark"\`.
4. **A document or a card is a sheet:** \`<html data-paper="a4">\`. Its opening band is then a letterhead. \`formal\` frames the sheet in gilt on a deep ground (\`pink\` is burgundy), and needs no band.
5. **Give a document one grid.** Make each section \`<section data-layout="sidebar" data-size="xs" data-ruled>\`, with a short \`<h2>\` and then one \`<div>\`, and keep what is in them plain. In documentation, set each step's words beside its code in a \`switcher\`, and colour the code with \`<span class="token keyword">\`, \`string\` and \`comment\`.
6. **Box one or two things, not everything:** the one that matters most is a wide \`solid\` card (a verdict, the way to give or book), and a warning is an \`<aside data-status>\` with a heading. Fill a box's width, with a \`switcher\` inside if need be. Keep to one accent, on \`<html>\`, and leave cards untinted.
7. **Give each item two levels:** a heading or \`<strong>\`, then a quieter line, in table cells too. Make the answer large: a price or a telephone number is \`<strong data-text="lead accent">\`.
8. **Choose the shape by the content.** Records: a \`data-ruled\` \`stack\`. Facts or a timetable: \`data-ruled\` \`pairs\`. Stages: \`<ol data-layout="timeline horizontal" data-size="s" data-controls="none">\`. Sums: a table with the total in its \`<tfoot>\`. Plans or sums to choose from: cards, each with a button in its \`<footer>\`, and one \`solid\`. A week: a \`switcher\` of days. Ratings: \`solid\` status badges. Prices on a menu: \`pairs leaders\`. An essay: \`data-text="dropcap"\` and a short \`<blockquote data-text="center">\`.
9. **Leave the gaps as they are,** fill each row of a grid, and keep a table to three short columns, for the phone.`;

export const design = `## Choose a look

Write \`<html data-look="…" data-accent="…">\`, with an accent that suits the subject, and link \`fonts.css\` after \`plainweave.css\`.

${lookList}

## Compose the page

${composition}`;
