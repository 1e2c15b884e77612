import type { Page } from "@playwright/test";

/** The typefaces of each look, by the names of their files. */
export const typefacesOf = {
  report: ["inter"],
  editorial: ["libre-franklin", "newsreader"],
  bold: ["archivo"],
  formal: ["cormorant-garamond", "eb-garamond"],
  console: ["geist", "geist-mono"],
  friendly: ["nunito"],
};

export const looks = Object.keys(typefacesOf);

export const pageOf = (look: string, body: string, head = "", lang = "en") =>
  `<!DOCTYPE html><html lang="${lang}"${look && ` data-look="${look}"`}><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Page</title>${head}<body>${body}`;

const paragraph = `<p>Orders rose in every region but two, and the new depot handled a third of them. Delivery
  took <strong>a day less</strong> than it did last spring, although the roads were closed <em>twice</em> for
  repairs. We expect the same again next quarter, if the price of fuel stays where it is now.</p>`;

const row = (name: string, orders: number) =>
  `<tr><th>${name}</th><td><data value="${orders}" data-format="number">${orders}</data></td><td>+4.2%</td></tr>`;

/**
 * A report of the usual kind, with a lead, figures, a table, italics and dates. Its title is not one
 * that just fills a line, because that wraps differently for the least change of width.
 */
export const report = `<header><a href="#top">Northern Freight</a></header><main>
  <hgroup><p>Quarterly review</p><h1>Two regions fell short</h1>
  <p>Revenue grew by a tenth, and most of it came from customers who were with us a year ago.</p></hgroup>
  ${paragraph}
  <dl data-layout="stats"><div><dt>Revenue</dt><dd>€4.2M</dd></div><div><dt>Orders</dt><dd>18,204</dd></div>
  <div><dt>On time</dt><dd>96%</dd></div></dl>
  <h2>The depot paid for itself</h2>${paragraph.repeat(3)}
  <table><caption>Orders by region (Q3)</caption><thead><tr><th>Region</th><th>Orders</th><th>Change</th></tr></thead>
  <tbody>${row("North", 5210)}${row("Zürich", 4188)}${row("Coast & islands", 907)}</tbody></table>
  <blockquote><p>It’s the first year that nobody asked where their parcel was.</p></blockquote>
  <h2>What we do next</h2><ol><li>Hire two drivers<li>Review prices by <time datetime="2026-11-02" data-format="date">2026-11-02</time></ol>
  ${paragraph}</main>`;

export const fontsReady = (tab: Page) => tab.evaluate(() => document.fonts.ready.then(() => true));

/** The family of each font that draws a glyph of these elements' own text. */
export async function fontsDrawing(tab: Page, selector: string): Promise<string[]> {
  await fontsReady(tab);
  return fontsDrawingNow(tab, selector);
}

export async function fontsDrawingNow(tab: Page, selector: string): Promise<string[]> {
  const session = await tab.context().newCDPSession(tab);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument");
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector });
  const names = new Set<string>();
  for (const nodeId of nodeIds) {
    const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
    for (const { familyName, isCustomFont } of fonts)
      names.add(isCustomFont ? familyName : `installed ${familyName}`);
  }
  await session.detach();
  return [...names].toSorted();
}

const typefaceName =
  /^(Inter|Newsreader|Libre Franklin|Archivo|(EB|Cormorant) Garamond|Geist|Nunito)/;

/** Those that are the reader's own, as when a character is missing from a cut font. */
export const strangers = (names: string[]) => names.filter((name) => !typefaceName.test(name));
