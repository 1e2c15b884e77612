import { parsePairs, splitText } from "../../patterns/card-list/attributes.ts";
import { keysOf } from "../../patterns/card-list/path.ts";
import { activeElements, isRefusedAttribute } from "../../patterns/card-list/safety.ts";
import { checkData } from "./card-list-data.ts";
import { mayBeForeign, patternNamed, patternsOf, setting, templateOf } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Report, type Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, childrenOf, textOf, type Element } from "../html/tree.ts";
import { isValid } from "./values.ts";

const bindings = patternNamed("card-list").bindings!.map(({ name }) => name);
const bindingGuesses = {
  "data-field": "bind text field-text",
  "data-field-attr": "attr field-href field-src",
  "data-field-if": "if show",
  "data-field-each": "each for repeat field-for",
};

/** Not those inside templates, which belong to another list. */
const descendantsOf = (element: Element): Element[] =>
  childrenOf(element).flatMap((child) =>
    child.tagName === "template" ? child : [child, ...descendantsOf(child)],
  );

/** Any text may be a heading, such as “Price (EUR)”. These are more likely code. */
const expression =
  /^\s*[!.]|^\s*$|\s[-+*/|<>?:]\s|[=&|]{2}|=>|\w\(|\?\.|\.\.|\[[^\]]*$|\[[a-z]|\.\s*$|[{}]/;

function checkPath(element: Element, name: string, path: string, report: Report): void {
  if (!keysOf(path) && expression.test(path) && !isPlaceholder(path))
    report(
      element,
      name,
      `${quote(path.trim())} is not a path. Write one such as name, user.email or items[0].title, with no expressions.`,
    );
}

function checkBindings(element: Element, report: Report): void {
  for (const { name, value } of element.attrs) {
    const say = (message: string): void => report(element, name, message);
    if (name === "data-text" && isValid(patternNamed("text").attributes![0]!, value)) continue;
    if (!bindings.includes(name)) {
      const better =
        name.startsWith("data-") &&
        ((!mayBeForeign({
          ...element,
          attrs: element.attrs.filter((other) => other.name !== name),
        }) &&
          guessed(name.slice(5), bindingGuesses)) ||
          misspelt(name, bindings));
      if (better || name.startsWith("data-field"))
        say(
          `There is no ${name}. ${better ? `Write ${better}` : `Use one of: ${bindings.join(", ")}`}.`,
        );
    } else if (
      !/-(if|unless|each)$/.test(name) &&
      activeElements.split(",").includes(element.tagName)
    ) {
      say(`Data is never put in <${element.tagName}>, where it could run as code. Remove ${name}.`);
    } else if (name === "data-field" && /^(img|input|progress|meter)$/.test(element.tagName)) {
      say(
        `<${element.tagName}> shows no text. Write data-field-attr="${element.tagName === "img" ? "src" : "value"}: ${value}".`,
      );
    } else if (name === "data-field-attr") {
      for (const [target, path] of parsePairs(value)) {
        if (!path.trim() || (path.includes(";") && !splitText(path)))
          say(
            'Write data-field-attr as pairs with commas between them, as in "href: url, title: name".',
          );
        else if (isRefusedAttribute(target))
          say(`Data is never put in ${quote(target)}. Bind an attribute that can't run code.`);
        else
          for (const field of splitText(path)?.filter((_, place) => place % 2) ?? [path])
            checkPath(element, name, field, report);
      }
    } else {
      checkPath(element, name, value, report);
    }
  }
  const hasBraces = element.childNodes.some(
    (node) => node.nodeName === "#text" && /\{\{|\$\{/.test(textOf(node)),
  );
  if (hasBraces)
    report(
      element,
      "",
      'A card list fills in no braces. Write an element with data-field, as in <span data-field="name"></span>.',
    );
}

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

const hasBinding = ({ attrs }: Element): boolean =>
  attrs.some(({ name }) => bindings.includes(name));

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

export const checkCardList: Rule = (page, reporting) => {
  const { report } = reporting;
  for (const element of page.elements) {
    if (element.attrs.length === 0 && !/^(card-list|ul|ol|tbody|div)$/.test(element.tagName))
      continue;
    const isList = patternsOf(element).includes("card-list");
    const template = templateOf(element);
    const source = setting(element, "items") ?? setting(element, "src");
    const looksLikeList =
      source &&
      (attribute(element, "data-layout") !== undefined ||
        (/^(ul|ol|table|tbody)$/.test(element.tagName) && !mayBeForeign(element)));

    if (!template) {
      if (isList || looksLikeList)
        report(
          element,
          source?.name ?? "",
          element.tagName === "table"
            ? `Move ${source!.name} to the <tbody>, with a <template> of one row.`
            : "A card list needs a <template> child, with the markup of one item.",
        );
    } else if (isList) {
      for (const found of [setting(element, "path"), setting(element, "key")])
        if (found) checkPath(element, found.name, found.value, report);
      checkData(element, template, page, reporting);
      checkTemplate(element, template, report);
    } else if (
      attribute(element, "id") === undefined &&
      /^(ul|ol|tbody|div)$/.test(element.tagName) &&
      attribute(template, "id") === undefined &&
      descendantsOf(template).some(hasBinding)
    ) {
      // With an id, a script may give it its items.
      reportNoData(element, report);
    }
  }
};
