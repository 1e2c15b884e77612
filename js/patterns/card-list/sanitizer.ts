// Built as a file of its own, which only a template with data-field-html fetches.

import DOMPurify from "dompurify";

const ALLOWED_TAGS = `a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em figcaption figure
  h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p picture pre q rp rt ruby s samp small source span strong sub summary sup
  table tbody td tfoot th thead time tr u ul var wbr`.split(/\s+/);

const ALLOWED_ATTR = "alt cite colspan datetime dir height hidden href lang loading media open reversed rowspan scope sizes span src srcset start title type width".split(" ");

/** Keeps formatting, links and images. */
export function sanitize(html: string): Node {
  const clean = DOMPurify.sanitize(html, { ALLOWED_TAGS, ALLOWED_ATTR, ALLOW_DATA_ATTR: false, ALLOW_ARIA_ATTR: false, RETURN_DOM_FRAGMENT: true });
  if (!clean) throw new Error('the page\'s Content-Security-Policy must list the Trusted Types policy "dompurify"');
  return clean;
}
