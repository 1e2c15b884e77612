/** `true` is an empty attribute, and `false`, `null` or `undefined` is none. */
type Value = string | number | boolean | null | undefined;
type Attributes = Record<string, Value>;

/** The text of an attribute with this value, or null for no attribute. */
export function attributeText(value: Value): string | null {
  if (value === true) return "";
  if (value === false) return null;
  return value?.toString() ?? null;
}

/**
 * Sets the attributes that differ. Use it for ARIA too, because Firefox 115 has no
 * properties such as `ariaLabel`.
 */
export function setAttributes<Target extends Element>(
  element: Target,
  attributes: Attributes,
): Target {
  for (const [name, value] of Object.entries(attributes)) {
    const text = attributeText(value);
    if (text === null) element.removeAttribute(name);
    else if (text !== element.getAttribute(name)) element.setAttribute(name, text);
  }
  return element;
}

/** Makes a part: an element that we add to the author's markup, named by its `data-part`. */
export const part = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  attributes?: Attributes,
): HTMLElementTagNameMap[Tag] =>
  setAttributes(document.createElement(tag), { ...attributes, "data-part": name });

/**
 * Whether an element is still one of our parts. A morph, which is a library such as Turbo patching
 * the page to match new HTML, may have reused it for one of the author's elements.
 */
export const isPart = (element: Element): boolean => element.hasAttribute("data-part");

export function removePart(element: Element): void {
  if (isPart(element)) element.remove();
}

export const prefersReducedMotion = (): MediaQueryList => matchMedia("(prefers-reduced-motion)");

export const hasModifier = (event: KeyboardEvent): boolean =>
  event.altKey || event.ctrlKey || event.metaKey;
