// The prose of llms.txt, and the smallest right example of each pattern. It must stay under 3,000 tokens in all.

export const introduction = `# Plainweave

> A classless design system. Write semantic HTML and data attributes: no classes, wrappers or init call.

\`\`\`html
<!DOCTYPE html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Title</title>
<link rel="stylesheet" href="plainweave.css">
<script src="plainweave.js"></script>
<header><strong>Site</strong><nav><a href="#a">Link</a></nav></header>
<main><hgroup><h1>Title</h1><p>Subtitle</p></hgroup></main>
\`\`\`
Copy the files from node_modules/plainweave/dist/. On a server, \`<script type="module" src="auto.js">\` loads less. Layouts need no script.
Run \`plainweave check page.html\` to find mistakes, and \`plainweave inline page.html -o out.html\` to put our CSS, scripts and local JSON (not pictures) in one file.

data-layout takes one layout and its modifiers, on any element. Layouts nest. Shared settings go on the layout itself: data-gap=none|xs|s|m|l|xl, data-size=xs|s|m|l|xl (item width: 8, 12, 17.5, 24, 32rem), data-columns=1..6 (at most), data-align=start|center|end|stretch, data-justify=start|center|end|between. Exact lengths: --pw-gap, --pw-size.
A flag needs no value. data-label-* attributes translate built-in phrases. DURATION is 400ms or 5s. In JS, \`plainweave.reel(element, options)\`, cardList, slideAccept, scrollSafe and time return a controller with update() and destroy(); options are the attributes in camelCase.`;

export const primer: Record<string, { notes?: string; example: string }> = {
  theming: { notes: "Light and dark follow the system. One accent colours everything.", example: "<style>:root { --pw-accent: teal }</style>" },
  elements: {
    notes: "Every element is styled, also role=\"switch\", aria-invalid, aria-busy and aria-current. Give a pre or table that may scroll tabindex=\"0\"; align=\"right\" suits a cell of numbers. data-status goes only on aside (callout), mark (badge), button and timeline entries. An article in a grid, switcher, reel or timeline is a card.",
    example: '<aside data-status="warning">Low on clay.</aside> <mark data-status="success">Paid</mark> <a href="#a" data-variant="solid">Buy</a>',
  },
  timeline: {
    notes: "Modifiers: alternate (zig-zag), horizontal (also takes the reel's attributes). An entry is an optional time first, then an article or div. aria-current marks the present one.",
    example: '<ol data-layout="timeline"><li data-status="success"><time datetime="2031-05-04">4 May</time><article><h2>Released</h2></article></li></ol>',
  },
  reel: {
    notes: 'A scrolling row; with the script, a carousel. Modifiers: deck (one item fills it), vertical, reverse. Name it with aria-label. data-effect is a look and its modifiers, as in "fade" or "zoom cover in y". Own buttons: `<button commandfor="ID" command="--go" value="0">`.',
    example: '<div data-layout="reel deck" data-controls data-loop role="group" aria-label="Views"><img src="a.jpg" alt="Bay"><img src="b.jpg" alt="Hill"></div>',
  },
  grid: { notes: "As many columns as fit; spare ones stay empty. For a few items that fill a row, use switcher.", example: '<ul data-layout="grid"><li><article><h2>Mug</h2></article></li></ul>' },
  stack: { example: '<div data-layout="stack"><p>A</p><p>B</p></div>' },
  cluster: { example: '<div data-layout="cluster"><button>A</button><button>B</button></div>' },
  sidebar: { notes: "A narrow first child beside a wide one; with reverse, the last is narrow. Two children, stacked when tight.", example: '<div data-layout="sidebar"><nav>A</nav><section>B</section></div>' },
  switcher: { example: '<div data-layout="switcher"><article>A</article><article>B</article></div>' },
  center: { example: '<div data-layout="center"><p>A</p></div>' },
  cover: { notes: "Fills the viewport's height. A header and footer stay at its edges, and the rest is centred.", example: '<section data-layout="cover" data-align="center"><h1>A</h1></section>' },
  "card-list": {
    notes: "Repeats a template for each item of JSON or JSON Lines, in any layout or a tbody. A page opened from disk needs data-items='[…]' in place of data-src. Values are paths (user.email, tags[0], or . inside data-field-each), never expressions. data-field-each repeats its own element. data-path names the array if it isn't at the top, in items or in data. Rows with the same data-key (id) keep their nodes.",
    example: '<ul data-layout="grid" data-src="items.json"><template><li><a data-field="name" data-field-attr="href: url, title: note"></a></li></template></ul>',
  },
  time: { example: '<time datetime="2031-05-04T21:10Z" data-format="relative">4 May</time>' },
  "slide-accept": { example: '<form><div data-slide-accept><button>Slide to delete</button></div></form>' },
  "scroll-safe": {
    notes: "A range input that scrolling can't change. A finger that rests for data-hold sets it.",
    example: '<label for="v">Volume</label> <output for="v">50</output><input id="v" type="range" data-scroll-safe data-ticks="0 50 100">',
  },
};
