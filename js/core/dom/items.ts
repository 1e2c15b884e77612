// An item is a child that takes a place in its layout. A test checks that these selectors agree
// with :--extra in css/selectors.css.

/** Children that are never items, whether they are shown or hidden. */
export const neverItems =
  "template,script,style,datalist,[type=hidden],dialog,[popover],[data-part]";

/** Children that are not items at present. */
export const extras = `[hidden],${neverItems}`;

/** An element's items, and the hidden children that may become items. */
export const candidatesOf = (element: Element): HTMLElement[] => [
  ...element.querySelectorAll<HTMLElement>(`:scope>:not(${neverItems})`),
];
