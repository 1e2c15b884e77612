/** `true` is an empty attribute, and `false`, `null` or `undefined` is none. */
type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Writes only what differs. Firefox 115 has no properties such as `ariaLabel`, so those go through here too. */
export function setAttributes<Target extends Element>(
  element: Target,
  attributes: Attributes,
): Target {
  for (const [name, value] of Object.entries(attributes)) {
    const text = value === true ? "" : value === false ? undefined : value?.toString();
    if (text === undefined) element.removeAttribute(name);
    else if (text !== element.getAttribute(name)) element.setAttribute(name, text);
  }
  return element;
}

/** Makes a generated part. */
export const part = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  attributes?: Attributes,
): HTMLElementTagNameMap[Tag] =>
  setAttributes(document.createElement(tag), { ...attributes, "data-part": name });

/** A morph may reuse a part for one of the author's elements, and then it is ours no more. */
export const isPart = (element: Element): boolean => element.hasAttribute("data-part");

export function removePart(element: Element): void {
  if (isPart(element)) element.remove();
}

export const prefersReducedMotion = (): MediaQueryList => matchMedia("(prefers-reduced-motion)");

export const hasModifier = (event: KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey;
