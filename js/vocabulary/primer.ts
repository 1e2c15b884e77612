// The prose of llms.txt, and the smallest right example of each pattern. It must stay under 18 kB in all.

import { lookUses } from "./looks.ts";

export const introduction = `# Plainweave

> A classless design system. Write semantic HTML and data attributes: no classes, CSS or init call.

\`\`\`html
<!DOCTYPE html><html lang="en" data-look="report"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Status</title>
<link rel="stylesheet" href="plainweave.css"><link rel="stylesheet" href="fonts.css"><script src="plainweave.js"></script>
<body data-page="wide">
<header><a href="#top">Site</a><nav><a href="#jobs">Jobs</a></nav></header>
<main id="top"><hgroup><h1>Status</h1><p>This week</p></hgroup>
<dl data-layout="stats"><div><dt>Builds</dt><dd>84</dd></div><div data-status="danger"><dt>Failed</dt><dd>2</dd></div></dl>
<div data-layout="grid" data-columns="3">
<article id="jobs" data-span="2"><h2>Jobs</h2><table><tr data-status="success"><th>Lint</th><td><meter value="0.9" aria-label="Passed"></meter> 90%</td></tr></table></article>
<article><h2>Next</h2><p>Release 4.3 <mark data-variant="quiet">June</mark></p><footer><a href="#jobs" data-variant="solid">Plan</a></footer></article>
</div></main><footer><p>Small print</p></footer>
\`\`\`
Copy the files from node_modules/plainweave/dist/. On a server, \`<script type="module" src="auto.js">\` loads less. Layouts need no script.
Run \`plainweave check page.html --fix --render\` to find and mend mistakes, \`plainweave build DIR\` to finish a site, and \`plainweave inline page.html -o out.html\` to make one file.

Which pattern:
- Landing page: a section data-text="center" with a display h1, then sections; make some data-bleed bands. Features or prices: articles in a switcher.
- Docs: sidebar (aside with a folding menu, main); in main a title, then "sidebar reverse" (article, doc-toc).
- Report or dashboard: stats for figures, pairs for facts, a table for rows, cards in a grid, details for long output.
- Events in order: timeline. Chat: a stack of articles, each with a header (avatar, h2, time).
- Board: a reel of quiet sections, each a stack of outline cards. Many things alike: grid. A title with a price or buttons: cluster with data-justify="between".
- Pick heading levels by outline; their size follows their place. Use one solid button in a group. Plain sections need no card.

data-layout takes one layout and its modifiers, on any element. Layouts nest. Shared settings go on the layout itself: data-gap=none|xs|s|m|l|xl, data-size=xs|s|m|l|xl (item width: 8, 12, 17.5, 24, 32rem), data-columns=1..6 (at most), data-align=start|center|end|stretch, data-justify=start|center|end|between. Exact lengths: --pw-gap, --pw-size.
A flag needs no value. data-label-* attributes translate built-in phrases. DURATION is 400ms or 5s. In JS, \`plainweave.reel(element, options)\`, cardList and each other script pattern return a controller with update() and destroy(); options are the attributes in camelCase.`;

export const primer: Record<string, { notes?: string; example: string }> = {
  looks: {
    notes: `data-look on html: ${Object.entries(lookUses)
      .map(([name, use]) => `${name} (${use})`)
      .join(
        ", ",
      )}. data-accent colours the page, or tints a card, badge, row, cell, tile or timeline entry as a category.`,
    example: '<mark data-accent="teal">Maps</mark>',
  },
  theming: {
    notes: "Light and dark follow the system. One accent colours everything.",
    example: "<style>:root { --pw-accent: teal }</style>",
  },
  elements: {
    notes:
      'Every element is styled, also role="switch", aria-invalid, aria-busy and aria-current. data-text="end" suits a cell of numbers; a meter or progress beside text in a cell is a bar. A figure with a figcaption, then a pre, has a title bar; ins, del and mark in a pre tint lines. A label wraps its field, with a small as its hint; a button is solid unless it has a variant. Pages print as they are, and mirror under dir="rtl". Navs with headings in a footer are columns. data-status goes on aside (callout), mark, button, card, stats tile, tr, details, meter and timeline entry. data-variant on a link makes it a button.',
    example:
      '<aside data-status="warning">Low on clay.</aside> <mark data-status="success">Paid</mark> <a href="#a" data-variant="solid">Buy</a>',
  },
  page: {
    notes:
      "data-page goes on body: 44rem, 77rem or the window; without it, the width suits the content. data-bleed takes a section, header, footer or figure to the window's edges. data-sticky suits a header, a thead or a child of a sidebar. data-paper, on html, makes the page a sheet. data-backdrop puts an img or svg behind the text of its section or card.",
    example: '<section data-bleed data-variant="quiet"><h2>A band</h2></section>',
  },
  text: {
    notes:
      "Type for heroes, prices and small print, on any element. Tokens combine. A centred blockquote is a pull quote.",
    example:
      '<p data-text="display">€24 <small>a year</small></p> <span data-change="up bad">4%</span>',
  },
  card: {
    notes:
      'An article in a grid, switcher, reel or timeline is a card; data-variant makes an article, section, aside or form one anywhere, and a mark a badge. A first img fills its top, and a footer its foot. rel="bookmark" on the heading\'s link makes the whole card the link. data-avatar suits an img or initials. Status and variant combine.',
    example:
      '<article data-variant="outline"><header><span data-avatar>FT</span><hgroup><h2>Field team</h2><p>Cardiff</p></hgroup></header><mark data-variant="quiet">Maps</mark></article>',
  },
  stats: {
    example:
      '<dl data-layout="stats"><div><dt>Time</dt><dd>84 <small>ms</small></dd><dd>A note</dd></div></dl>',
  },
  pairs: {
    notes:
      "Terms and values in two columns. With the modifier leaders, dots run to a price or time, and a second dd is a note.",
    example: '<dl data-layout="pairs"><dt>Size</dt><dd>14 cm</dd></dl>',
  },
  media: { example: '<div data-layout="media"><span data-avatar>1</span><h3>A</h3><p>B</p></div>' },
  joined: {
    notes:
      "A field and its button, buttons, or labels that hold radios or checkboxes, as one control.",
    example: '<div data-layout="joined"><input aria-label="Email"><button>Join</button></div>',
  },
  menu: {
    notes:
      "In a header, or a sidebar's aside, this is plain links when there is room, else a button and a sheet. A `<menu popover>` of li is a dropdown at its button.",
    example:
      '<header><b>Site</b><button popovertarget="m">Menu</button><nav id="m" popover><a href="#m">A</a></nav></header>',
  },
  breadcrumb: {
    example:
      '<nav data-layout="breadcrumb"><a href="#top">Home</a> <span aria-current="page">Here</span></nav>',
  },
  pagination: {
    example:
      '<nav data-layout="pagination"><a href="#top" aria-current="page">1</a> <a href="#top">2</a></nav>',
  },
  tabs: {
    notes: "On the parent of details with one name, or on a nav of links.",
    example:
      '<div data-layout="tabs"><details name="t" open><summary>A</summary><p>a</p></details><details name="t"><summary>B</summary><p>b</p></details></div>',
  },
  toc: { example: '<nav role="doc-toc"><ol><li><a href="#top">A</a></li></ol></nav>' },
  lightbox: {
    example: '<div data-lightbox><a href="a.jpg"><img src="small.jpg" alt="Bay"></a></div>',
  },
  copy: {
    notes: "A copy button for a pre, or for each one inside.",
    example: "<pre data-copy>npm test</pre>",
  },
  "theme-toggle": {
    notes: 'System, light, dark. `<script src="theme.js">` in the head prevents a flash.',
    example: "<button data-theme-toggle></button>",
  },
  scroller: {
    notes: 'A wide table or pre scrolls by itself. With no script, give it tabindex="0".',
    example: "<pre>A long line</pre>",
  },
  timeline: {
    notes:
      "Modifiers: alternate (zig-zag), horizontal (also takes the reel's attributes). An entry is an optional time first, then an article or div. aria-current marks the present one.",
    example:
      '<ol data-layout="timeline"><li data-status="success"><time datetime="2031-05-04">4 May</time><article><h2>Released</h2></article></li></ol>',
  },
  reel: {
    notes:
      'A scrolling row; with the script, a carousel. Modifiers: deck (one item fills it), vertical, reverse, screen ("reel deck screen" of sections is a slide show). Name it with aria-label. data-effect is a look and its modifiers, as in "fade" or "zoom cover in y". Own buttons: `<button commandfor="ID" command="--go" value="0">`.',
    example:
      '<div data-layout="reel deck" data-controls data-loop role="group" aria-label="Views"><img src="a.jpg" alt="Bay"><img src="b.jpg" alt="Hill"></div>',
  },
  grid: {
    notes:
      "As many columns as fit; spare ones stay empty. For a few items that fill a row, use switcher. data-span goes on an item.",
    example: '<ul data-layout="grid"><li><article><h2>Mug</h2></article></li></ul>',
  },
  stack: {
    notes:
      "A column with even gaps. data-ruled, also on a grid, switcher or pairs, draws lines between items.",
    example: '<div data-layout="stack"><p>A</p><p>B</p></div>',
  },
  cluster: { example: '<div data-layout="cluster"><button>A</button><button>B</button></div>' },
  sidebar: {
    notes:
      "A narrow first child beside a wide one; with reverse, the last is narrow. Two children, stacked when tight.",
    example: '<div data-layout="sidebar"><nav>A</nav><section>B</section></div>',
  },
  switcher: {
    example: '<div data-layout="switcher"><article>A</article><article>B</article></div>',
  },
  center: { example: '<div data-layout="center"><p>A</p></div>' },
  cover: {
    notes:
      "Fills the viewport's height. A header and footer stay at its edges, and the rest is centred.",
    example: '<section data-layout="cover" data-align="center"><h1>A</h1></section>',
  },
  "card-list": {
    notes:
      'Repeats a template for each item of JSON, JSON Lines or CSV, in any layout or a tbody. A page opened from disk needs data-items=\'[…]\', or data-src="#id" of a script with type text/csv or application/json. Values are paths (user.email, tags[0], First Name, or . inside data-field-each), never expressions. data-field-each repeats its own element. data-path names the array if it isn\'t at the top, in items or in data. data-format="text" keeps a CSV code as written; lang on the list says what 1.200 means. Rows with the same data-key (id) keep their nodes. data-refresh with data-follow is a live log.',
    example:
      '<ul data-layout="grid" data-src="items.json"><template><li><a data-field="name" data-field-attr="href: /mugs/{slug}/, title: note"></a></li></template></ul>',
  },
  filter: {
    notes:
      "Controls name a list, table, timeline or card list by id. A field is a path in the data, an item's data-NAME, its [data-field=NAME], or a column's heading. Select, radios and checkboxes take data-by; an empty value is all. Number, range and date inputs add data-match. `<table data-sort>` sorts by its headings. Named controls, ID-page and ID-sort are kept in the address.",
    example:
      '<input type="search" data-filter="l" aria-label="Search"><select data-sort="l" aria-label="Order"><option value="-price">Dearest</select><output data-count="l"></output><ul id="l" data-page-size="20"><li data-price="22">Mug</ul>',
  },
  number: {
    notes: "In a template, data-field sets the value of a data or time that has data-format.",
    example: '<data value="1234.5" data-format="currency" data-currency="EUR">€1,234.50</data>',
  },
  time: { example: '<time datetime="2031-05-04T21:10Z" data-format="relative">4 May</time>' },
  "slide-accept": {
    example: "<form><div data-slide-accept><button>Slide to delete</button></div></form>",
  },
  "scroll-safe": {
    notes: "A range input that scrolling can't change. A finger that rests for data-hold sets it.",
    example:
      '<label for="v">Volume</label> <output for="v">50</output><input id="v" type="range" data-scroll-safe data-ticks="0 50 100">',
  },
};
