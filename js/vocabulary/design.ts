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

export const composition = `1. **Start from the real thing.** Picture the best printed example of this kind of page, and give yours its shape and its devices: a letterhead, numbered clauses and signature lines; a map; a ticket. Don't make everything a landing page.
2. **A document or a card is a sheet:** minutes, a letter, a report, an invitation, a menu. Write \`<html data-paper="a4">\`, open with a small drawn emblem, the title and the key facts, and use no bands. \`formal\` frames the sheet in gilt on a deep ground (\`pink\` is burgundy).
3. **Anything else opens with a poster:** one \`<section data-bleed>\` that holds the site's \`<header>\`, a \`data-text="display"\` title, one lead, the date or price in \`<strong>\`, and one button. Make it \`data-variant="solid"\` for a deep ground or \`"quiet"\` for a pale one. End the page with \`<footer data-bleed data-variant="solid">\`.
4. **Draw for the subject,** in inline SVG. One large, simple, full-colour picture goes beside the title in a \`switcher\`, or along the band's foot as its last child: \`<svg data-bleed viewBox="0 0 1200 260" preserveAspectRatio="xMidYMax slice">\`. Then draw what informs: a numbered sketch map, a plan, or a small motif for each item in a \`media\` layout. Keep to three or four colours, among them \`fill="var(--pw-accent)"\` and \`"var(--pw-highlight)"\`.
5. **Keep to one accent,** on \`<html>\`. Tint with others only to tell a few like cards apart. Say a verdict with a \`solid\` status badge, and a warning with one \`<aside data-status>\` that has a heading and its own button. Give cards no status.
6. **Let each section's shape say what it is, and use no shape twice.** Stages or a route: \`<ol data-layout="timeline horizontal" data-size="s" data-controls="none">\`. Steps: a \`stack\` of \`media\` with numbered \`data-avatar\`s. A timetable or facts: \`pairs\` with \`data-ruled\`. Prices to choose from: cards, one \`solid\`. Sums: a table with the total in its \`<tfoot>\`. Findings: a \`data-ruled\` \`switcher\` of big figures. A menu: \`pairs leaders\`. An essay: \`data-text="dropcap"\` and a \`<blockquote data-text="center">\`.
7. **Make the answer the largest thing** in its section: the price, the fixed version, the count, the telephone number. Use \`data-text="display"\` or \`"lead accent"\` with \`<strong>\`. Keep \`muted\` and \`<small>\` for what may be skipped.
8. **Be compact and aligned.** Plain short headings, at the same edge all the way down. Fill each row of a grid, give neighbours about one height, and never set two headed sections in one \`sidebar\`.
9. **Mind the phone.** A table has at most three short columns. Give longer records as a \`data-ruled\` \`stack\`, each with a \`cluster\` of its title and its badge or date.`;

export const design = `## Choose a look

Write \`<html data-look="…" data-accent="…">\`, with an accent that suits the subject, and link \`fonts.css\` after \`plainweave.css\`.

${lookList}

## Compose the page

${composition}`;
