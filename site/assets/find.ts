/** An element that the page must have. */
export function find<Found extends Element>(
  Kind: new () => Found,
  selector: string,
  root: ParentNode = document,
): Found {
  const found = root.querySelector(selector);
  if (!(found instanceof Kind)) throw new Error(`The page has no ${selector}.`);
  return found;
}
