/** Logs a warning, with the element itself so that the console can link to it. */
export function warn(element: Element, message: string): void {
  const id = element.id && `#${element.id}`;
  console.warn(`Plainweave: <${element.localName}${id}> ${message}`, element);
}
