// The children and the elements that each pattern expects.

import { extras } from "../../core/dom/items.ts";
import { parseDuration } from "../../patterns/time/duration.ts";
import { parseMoment } from "../../core/values/moments.ts";
import { isTimeline, patternsOf, setting, tokensOf } from "../markup/hosts.ts";
import { isPlaceholder, quote, type Report, type Reporting, type Rule } from "./rule.ts";
import { matcher } from "../html/select.ts";
import { attribute, childrenOf, parentOf, textOf, type Element } from "../html/tree.ts";

const isExtra = matcher(extras);

export const itemsOf = (element: Element): Element[] =>
  childrenOf(element).filter((child) => !isExtra(child));

const buttonsIn = (element: Element): Element[] =>
  childrenOf(element).flatMap((child) => (child.tagName === "button" ? child : buttonsIn(child)));

function checkLayoutChildren(element: Element, report: Report): void {
  const items = itemsOf(element);
  if (items[2] && tokensOf(element).includes("sidebar"))
    report(items[2], "", "A sidebar has two children. Put this inside one of them.");
  for (const item of items) {
    if (/^(ul|ol|menu)$/.test(element.tagName) && item.tagName !== "li")
      report(
        item,
        "",
        `Put this <${item.tagName}> in an <li>, or make the <${element.tagName}> a <div>.`,
      );
    else if (isTimeline(element) && item.tagName === "time")
      report(
        item,
        "",
        "Each child of a timeline is an entry. Put this <time> inside its entry, as the first child.",
      );
    if (!isTimeline(element)) continue;
    const [first, second] = childrenOf(item);
    if (first && second?.tagName === "time" && /^(article|div|h\d)$/.test(first.tagName))
      report(
        second,
        "",
        "To be the entry's stamp, the <time> must be its first child. Move it up.",
      );
  }
}

function checkTime(element: Element, report: Report): void {
  const format = attribute(element, "data-format")?.trim().toLowerCase();
  const entry = parentOf(element);
  if (format === undefined && !isTimeline(entry && parentOf(entry))) return;
  if (element.attrs.some(({ name }) => name.startsWith("data-field"))) return;
  // Only a formatted <time> takes its text as its value.
  const text = format === undefined ? undefined : textOf(element);
  const value = (attribute(element, "datetime") ?? text)?.trim();
  if (value === undefined || isPlaceholder(value) || parseDuration(value, format === "duration"))
    return;
  if (format === "duration")
    report(
      element,
      "datetime",
      `${quote(value)} is not a duration. Write datetime as in PT31M or PT1H30M.`,
    );
  else if (!parseMoment(value))
    report(
      element,
      "datetime",
      `${quote(value)} is not a date or time. Write datetime as in 2031-05-04, 2031-05, 21:10 or 2031-05-04T21:10Z.`,
    );
}

function checkReelStart(reel: Element, report: Report): void {
  const start = Number(attribute(reel, "data-start"));
  if (!start) return;
  const count = itemsOf(reel).length;
  if (count > 0 && start >= count)
    report(reel, "data-start", `data-start counts from 0, so the last item is ${count - 1}.`);
}

function checkScrollSafe(element: Element, report: Report): void {
  if (element.tagName !== "input" || attribute(element, "type")?.toLowerCase() !== "range")
    report(element, "data-scroll-safe", 'data-scroll-safe belongs on an <input type="range">.');
}

function checkSlideAccept(element: Element, { report, warn }: Reporting): void {
  const name = setting(element, "slide-accept")?.name ?? "";
  if (/^(button|input|a|form)$/.test(element.tagName))
    report(element, name, "Put data-slide-accept on a <div> around the button.");
  else if (buttonsIn(element).length > 1)
    report(element, name, "Slide to accept presses one button. Move the others out.");
  const asField = ["required", "name"].find((each) => attribute(element, each) !== undefined);
  if (asField)
    warn(
      element,
      asField,
      `${asField} does nothing here. Put the form's submit button inside, with the name and value.`,
    );
}

export const checkStructure: Rule = ({ elements }, reporting) => {
  const { report } = reporting;
  for (const element of elements) {
    const patterns = patternsOf(element);
    if (patterns.length > 0 && attribute(element, "data-layout"))
      checkLayoutChildren(element, report);
    if (element.tagName === "time") checkTime(element, report);
    if (patterns.includes("reel") && !patterns.includes("card-list"))
      checkReelStart(element, report);
    if (patterns.includes("scroll-safe")) checkScrollSafe(element, report);
    if (patterns.includes("slide-accept")) checkSlideAccept(element, reporting);
  }
};
