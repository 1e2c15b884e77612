// What HTML from data may hold.

export const allowedTags =
  `a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure
  h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p picture pre q rp rt ruby s samp small source span strong sub summary sup
  table tbody td tfoot th thead time tr u ul var wbr`.split(/\s+/);

export const allowedAttributes =
  "alt cite colspan datetime dir height hidden href lang loading media open reversed rowspan scope sizes span src srcset start title type width".split(
    " ",
  );
