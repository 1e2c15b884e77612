/** The element comes last, so that the console can point to it. */
export function warn(element: Element, message: string): void {
  console.warn(
    `Plainweave: <${element.localName}${element.id && `#${element.id}`}> ${message}`,
    element,
  );
}
