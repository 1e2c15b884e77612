// A card list needs both a template and data, and its rows must suit its element.

import { attribute, childrenOf, type Element, type Page } from "../html/tree.ts";
import { mayBeForeign, patternsOf, setting, templateOf } from "../markup/hosts.ts";
import { misspelt } from "../markup/spelling.ts";
import { checkBindings, checkPath, hasBinding } from "./bindings.ts";
import { checkData } from "./card-list-data.ts";
import type { Report, Reporting, Rule } from "./rule.ts";

/** Leaves out what is inside a nested template, which belongs to another list. */
const descendantsOf = (element: Element): Element[] =>
  childrenOf(element).flatMap((child) =>
    child.tagName === "template" ? child : [child, ...descendantsOf(child)],
  );

function checkTemplate(list: Element, template: Element, report: Report): void {
  const roots = childrenOf(template);
  const row = { ul: "li", ol: "li", tbody: "tr" }[list.tagName];
  if (roots.length === 0)
    report(template, "", "The <template> is empty. Put the markup of one item in it.");
  for (const root of roots)
    if (row && root.tagName !== row)
      report(
        root,
        "",
        `A row of <${list.tagName}> must be <${row}>. Put this <${root.tagName}> in one.`,
      );
  for (const element of descendantsOf(template)) checkBindings(element, report);
}

function reportNoData(element: Element, report: Report): void {
  for (const { name } of element.attrs) {
    const meant = misspelt(name, ["data-src", "data-items"]);
    if (meant)
      return report(element, name, `There is no ${name} here. Write ${meant}.`, { name: meant });
  }
  report(
    element,
    "",
    "This has a <template> with fields, but no data. Add data-src or data-items.",
  );
}

function checkWithoutTemplate(element: Element, isList: boolean, report: Report): void {
  const source = setting(element, "items") ?? setting(element, "src");
  const hasLayout = attribute(element, "data-layout") !== undefined;
  const isPlainList = /^(ul|ol|table|tbody)$/.test(element.tagName) && !mayBeForeign(element);
  const looksLikeList = source && (hasLayout || isPlainList);
  if (!isList && !looksLikeList) return;
  const message =
    source && element.tagName === "table"
      ? `Move ${source.name} to the <tbody>, with a <template> of one row.`
      : "A card list needs a <template> child, with the markup of one item.";
  report(element, source?.name ?? "", message);
}

function checkList(list: Element, template: Element, page: Page, reporting: Reporting): void {
  for (const found of [setting(list, "path"), setting(list, "key")])
    if (found) checkPath(list, found.name, found.value, reporting.report);
  checkData(list, template, page, reporting);
  checkTemplate(list, template, reporting.report);
}

/** If either has an id, a script may be giving it its items. */
const lacksData = (element: Element, template: Element): boolean =>
  /^(ul|ol|tbody|div)$/.test(element.tagName) &&
  attribute(element, "id") === undefined &&
  attribute(template, "id") === undefined &&
  descendantsOf(template).some(hasBinding);

export const checkCardList: Rule = (page, reporting) => {
  const { report } = reporting;
  for (const element of page.elements) {
    if (element.attrs.length === 0 && !/^(card-list|ul|ol|tbody|div)$/.test(element.tagName))
      continue;
    const isList = patternsOf(element).includes("card-list");
    const template = templateOf(element);
    if (!template) checkWithoutTemplate(element, isList, report);
    else if (isList) checkList(element, template, page, reporting);
    else if (lacksData(element, template)) reportNoData(element, report);
  }
};
