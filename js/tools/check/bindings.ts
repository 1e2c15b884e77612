// The data-field attributes inside a card list's template.

import { parsePairs, pathsIn, splitText } from "../../patterns/card-list/attributes.ts";
import { keysOf } from "../../patterns/card-list/path.ts";
import { activeElements, isRefusedAttribute } from "../../patterns/card-list/safety.ts";
import { textOf, type Element } from "../html/tree.ts";
import { mayBeForeign, patternNamed } from "../markup/hosts.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { isPlaceholder, quote, type Report } from "./rule.ts";
import { isValid } from "./values.ts";

const { bindings: bindingTerms = [] } = patternNamed("card-list");
const bindings = bindingTerms.map(({ name }) => name);

/** What other template languages call each binding. */
const bindingGuesses = {
  "data-field": "bind text field-text",
  "data-field-attr": "attr field-href field-src",
  "data-field-if": "if show",
  "data-field-each": "each for repeat field-for",
};

/** Any text may be a heading, such as “Price (EUR)”, but text with one of these is more likely code. */
const expression =
  /^\s*[!.]|^\s*$|\s[-+*/|<>?:]\s|[=&|]{2}|=>|\w\(|\?\.|\.\.|\[[^\]]*$|\[[a-z]|\.\s*$|[{}]/;

export const hasBinding = ({ attrs }: Element): boolean =>
  attrs.some(({ name }) => bindings.includes(name));

export function checkPath(element: Element, name: string, path: string, report: Report): void {
  if (!keysOf(path) && expression.test(path) && !isPlaceholder(path))
    report(
      element,
      name,
      `${quote(path.trim())} is not a path. Write one such as name, user.email or items[0].title, with no expressions.`,
    );
}

/** data-text="muted" is our text style, and no guess at data-field. */
function isTextStyle(name: string, value: string): boolean {
  if (name !== "data-text") return false;
  const { attributes = [] } = patternNamed("text");
  return attributes.some((known) => known.name === name && isValid(known, value));
}

/** Reports an attribute that is no binding, but seems meant as one. */
function checkOtherName(element: Element, name: string, report: Report): void {
  if (!name.startsWith("data-")) return;
  const others = element.attrs.filter((other) => other.name !== name);
  const isForeign = mayBeForeign({ ...element, attrs: others });
  const guess = isForeign ? undefined : guessed(name.slice("data-".length), bindingGuesses);
  const better = guess ?? misspelt(name, bindings);
  if (better) report(element, name, `There is no ${name}. Write ${better}.`);
  else if (name.startsWith("data-field"))
    report(element, name, `There is no ${name}. Use one of: ${bindings.join(", ")}.`);
}

function checkPairs(element: Element, written: string, report: Report): void {
  const name = "data-field-attr";
  const say = (message: string): void => report(element, name, message);
  for (const [target, value] of parsePairs(written)) {
    if (!value.trim() || (value.includes(";") && !splitText(value)))
      say(
        'Write data-field-attr as pairs with commas between them, as in "href: url, title: name".',
      );
    else if (isRefusedAttribute(target))
      say(`Data is never put in ${quote(target)}. Bind an attribute that can't run code.`);
    else for (const path of pathsIn(value)) checkPath(element, name, path, report);
  }
}

function checkBinding(element: Element, name: string, value: string, report: Report): void {
  const { tagName } = element;
  const say = (message: string): void => report(element, name, message);
  const isRepeater = /-(if|unless|each)$/.test(name);
  if (!isRepeater && activeElements.split(",").includes(tagName)) {
    say(`Data is never put in <${tagName}>, where it could run as code. Remove ${name}.`);
  } else if (name === "data-field" && /^(img|input|progress|meter)$/.test(tagName)) {
    const target = tagName === "img" ? "src" : "value";
    say(`<${tagName}> shows no text. Write data-field-attr="${target}: ${value}".`);
  } else if (name === "data-field-attr") {
    checkPairs(element, value, report);
  } else {
    checkPath(element, name, value, report);
  }
}

const hasBraces = ({ childNodes }: Element): boolean =>
  childNodes.some((node) => node.nodeName === "#text" && /\{\{|\$\{/.test(textOf(node)));

export function checkBindings(element: Element, report: Report): void {
  for (const { name, value } of element.attrs) {
    if (bindings.includes(name)) checkBinding(element, name, value, report);
    else if (!isTextStyle(name, value)) checkOtherName(element, name, report);
  }
  if (hasBraces(element))
    report(
      element,
      "",
      'A card list fills in no braces. Write an element with data-field, as in <span data-field="name"></span>.',
    );
}
