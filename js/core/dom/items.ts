// An item is a child that takes a place in its layout. A test holds this to :--extra in css/selectors.css.

/** Children that are not items, whatever becomes of them. */
export const neverItems =
  "template,script,style,datalist,[type=hidden],dialog,[popover],[data-part]";

export const extras = `[hidden],${neverItems}`;

/** An element's items, and the hidden children that may become items. */
export const candidatesOf = (element: Element): HTMLElement[] => [
  ...element.querySelectorAll<HTMLElement>(`:scope>:not(${neverItems})`),
];
