// Playwright sends this function to the page as text, so it may name nothing from outside its own body.

import type axe from "axe-core";
import type { Finding } from "./probe.ts";

export async function runAxe(mark: string): Promise<Finding[]> {
  // axe judges no contrast over a gradient, so a look's faint wash is lifted while it runs.
  const withoutWash = new CSSStyleSheet();
  withoutWash.replaceSync(
    "* { --pw-backdrop: none !important; --pw-band-backdrop: none !important }",
  );
  document.adoptedStyleSheets.push(withoutWash);
  const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({
    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    iframes: false,
    elementRef: true,
    resultTypes: ["violations"],
  });
  withoutWash.disabled = true;
  return violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ element }) => ({
      rule: `axe/${id}`,
      message: `${help}.`,
      offset: Number(element?.closest(`[${mark}]`)?.getAttribute(mark)) || 0,
    })),
  );
}
