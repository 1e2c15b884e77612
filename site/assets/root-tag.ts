// The <html> tag that a picker writes, and that its frame shows.

/** An empty value stands for no attribute. */
export type Attributes = Record<string, string>;

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value) element.setAttribute(name, value);
    else element.removeAttribute(name);
  }
}

export function readRootTag(tag: string): Attributes {
  const { attributes } = new DOMParser().parseFromString(tag, "text/html").documentElement;
  return Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
}

function token(kind: string, ...content: (Node | string)[]): HTMLElement {
  const span = document.createElement("span");
  span.className = `token ${kind}`;
  span.append(...content);
  return span;
}

/** The tag, highlighted as the code around it is. */
export function writeRootTag(attributes: Attributes): HTMLElement {
  const written = Object.entries(attributes)
    .filter(([, value]) => value)
    .flatMap(([name, value]) => [
      " ",
      token("attr-name", name),
      token("attr-value", token("punctuation", '="'), value, token("punctuation", '"')),
    ]);
  return token("tag", token("punctuation", "<"), "html", ...written, token("punctuation", ">"));
}
