import { expect, test } from "@playwright/test";
import { check } from "../../js/tools/check/index.ts";
import { cases } from "./pages.ts";

const findings = (html: string) => check(`<div lang="en">${html}</div>`, { warnings: true });
const warningOf = (text: string) =>
  expect.objectContaining({ isWarning: true, message: expect.stringContaining(text) });

for (const [name, { html, warnings }] of Object.entries(cases)) {
  // A format's own faults show only once a row is drawn.
  const ofData = warnings.filter((warning) => !/keeps its own|<5/.test(warning));
  test(`the checker agrees with the script about ${name}`, () =>
    expect(findings(html)).toEqual(ofData.map(warningOf)));
}

const table = (cell: string, attributes = "") =>
  `<table data-sort ${attributes}><thead><tr><th>Due</th></tr></thead><tbody><tr><td>${cell}</td></tr></tbody></table>`;

const json = (items: string) =>
  `<ul lang="de" data-items='${items}'><template><li><data value="0" data-field="." data-format="number"></data></li></template></ul>`;

for (const [doubtful, advice, settled] of [
  [table("03/04/2031"), 'Add lang="en-GB" to the table', table("03/04/2031", 'lang="en-GB"')],
  [
    table("1.200", 'lang="fr"'),
    "<data value=",
    table('<data value="1200">1.200</data>', 'lang="fr"'),
  ],
  [json('["1.200"]'), "as 1200 or 1.2", json("[1200, 1.125]")],
  [
    '<b data-format="text">1</b>',
    "beside data-field",
    '<data data-format="text" value="1">1</data>',
  ],
]) {
  test(`the advice ${advice} settles its warning`, () =>
    expect([findings(doubtful), findings(settled)]).toEqual([[warningOf(advice)], []]));
}
