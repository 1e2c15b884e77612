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

export const composition = `1. **Open with a poster.** Put an \`<hgroup>\` of an eyebrow, a \`data-text="display"\` title and one lead in a band: \`<section data-bleed data-variant="solid">\` for a deep ground, or \`data-variant="quiet" data-accent="…"\` for a pastel one. The date, place or price and one button go there too. A working document needs no band: a title, a line of facts, then its verdict in one wide \`solid\` card.
2. **Draw one real picture of the subject,** as an inline SVG in full colour: a scene of twenty or more filled shapes, not a line icon. Make it large. Either set it beside the title, in a \`switcher\`, or end the band with \`<svg data-bleed viewBox="0 0 1200 260" preserveAspectRatio="xMidYMax slice">\`, with no sky of its own, so that it runs along the band's foot.
3. **Keep to one accent.** Set it on \`<html>\`. Use a second only where it names a category, and \`data-status\` only for good and bad. Mark a thing once: a badge or a card's status, never both. A \`solid\` badge is the loud one.
4. **Titles state the finding.** "Two regions fell short", never "Overview".
5. **Give each item a strong line and a quiet one:** a heading or \`<strong>\`, then \`data-text="muted"\` or \`<small>\`. Do so in table cells too, with words beside bare scores. Make what people look for large: a price, a telephone number.
6. **Vary the rows, and box little.** Cards are for things to choose between or act on, with one \`solid\` among them. For the rest use lines: \`data-ruled\` on a \`stack\` of records, on \`pairs\` of facts, or on a \`switcher\` of \`<div>\`s for features and stages, each led by a number in \`data-text="display accent"\`. Give \`stats\` only to figures that matter.
7. **Leave no holes.** Fill each row of a grid, and give neighbours about one height. Give a \`sidebar\`'s narrow side a few facts (\`data-size="m"\` or \`"l"\`), and its wide side several sections. Set a long list beside its heading.
8. **Change the ground** once or twice with a \`quiet\` band, and close with a \`solid\` one that holds the last call to act. In \`bold\`, put all long text in \`quiet\` bands.
9. **Use the genre's own device.** \`pairs leaders\` for prices, a \`timeline\` for a programme, \`media\` with a numbered \`data-avatar\` for steps, large avatars (\`data-size="xl"\`) for people, checkboxes for a list to tick, and for an essay \`data-text="dropcap"\` and a \`<blockquote data-text="center">\`.
10. **Mind the phone.** Keep tables to three or four short columns, and give longer records as a ruled \`stack\`. Set only amounts at \`data-text="end"\`, in the last columns.`;

export const design = `## Choose a look

Write \`<html data-look="…" data-accent="…">\`, with an accent that suits the subject, and link \`fonts.css\` after \`plainweave.css\`.

${lookList}

## Compose the page

${composition}`;
