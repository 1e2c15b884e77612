// Built as a file of its own, which only a template with data-field-html fetches.

import DOMPurify from "dompurify";
import { allowedAttributes, allowedTags } from "./allowed.ts";

/** Keeps formatting, links and images. */
export function sanitize(html: string): Node {
  const clean = DOMPurify.sanitize(html, {
    ALLOWED_TAGS: allowedTags,
    ALLOWED_ATTR: allowedAttributes,
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  if (!clean)
    throw new Error(
      'the page\'s Content-Security-Policy must list the Trusted Types policy "dompurify"',
    );
  return clean;
}
