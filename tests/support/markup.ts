export const repeat = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join("");

/** Numbered children, with the ids a0, a1 and so on. */
export const items = (count: number, tag = "div") =>
  repeat(count, (index) => `<${tag} id="a${index}">Item ${index}</${tag}>`);

/** A block of an exact width at the page's start corner. */
export const container = (width: number, inside: string) =>
  `<div id="container" style="position: absolute; inset-block-start: 0; inset-inline-start: 0; width: ${width}px">${inside}</div>`;

export const layoutNames = [
  "stack",
  "cluster",
  "grid",
  "sidebar",
  "sidebar reverse",
  "switcher",
  "center",
  "cover",
  "reel",
  "reel deck",
  "reel vertical",
  "reel reverse",
  "timeline",
  "alternate",
  "timeline horizontal",
  "timeline horizontal alternate",
];

const sentence = (index: number) =>
  `Some <em>plain</em> words, with <a href="#s${index}">a link</a>, <strong>stress</strong> and <code>code</code>.`;

const section = (
  index: number,
) => `<section id="s${index}"><h2>Section ${index}</h2>${repeat(2, () => `<p>${sentence(index)}</p>`)}
  <h3>A list</h3><ul>${repeat(5, (item) => `<li>Item ${item}, <a href="#s${item}">linked</a></li>`)}</ul>
  <table><thead><tr>${repeat(3, () => "<th>Heading</th>")}</tr></thead><tbody>${repeat(4, () => `<tr>${repeat(3, () => "<td>Cell</td>")}</tr>`)}</tbody></table></section>`;

/** About 5,600 elements, and no pattern. */
export const plainDocument = `<header><h1>Report</h1></header><main>${repeat(120, section)}</main><footer><p>The end.</p></footer>`;
