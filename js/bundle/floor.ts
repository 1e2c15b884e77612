// The oldest browsers in which a page must be readable. They are written once, as the browserslist query in package.json.

import browserslist from "browserslist";
import { browserslistToTargets } from "lightningcss";

const browsers = browserslist();

/** The oldest version of each browser, by its name in browserslist. */
export const floor: Record<string, number> = {};
for (const browser of browsers) {
  const [name, version] = browser.split(" ") as [string, string];
  floor[name] = Math.min(floor[name] ?? Infinity, Number.parseFloat(version));
}

export const cssTargets = browserslistToTargets(browsers);
export const scriptTargets = Object.entries(floor).map(
  ([name, version]) => `${name.replace("_saf", "")}${version}`,
);
