// Names and values. Other libraries use data attributes too, so away from our patterns only near certainties are reported.

import { nameGuesses } from "../../vocabulary/guesses.ts";
import { vocabulary } from "../../vocabulary/index.ts";
import type { Attribute } from "../../vocabulary/types.ts";
import {
  attributesFor,
  isOn,
  isTimeline,
  layouts,
  mayBeForeign,
  ourNames,
  patternNamed,
  patternsOf,
  tokensOf,
} from "../markup/hosts.ts";
import { isPlaceholder, quote, type Mend, type Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, type Element } from "../html/tree.ts";
import { corrected, describeValues, isValid } from "./values.ts";

const definitions = vocabulary.flatMap(({ name: pattern, attributes = [] }) =>
  attributes.flatMap((known) => (known.on ? [] : { pattern, ...known })),
);

/** Names that are ours wherever they stand. */
const unmistakable = ["data-layout", "data-slide-accept", "data-scroll-safe", "data-unstyled"];

/** Where no pattern is near, these names and values still point to us. */
const suggestive =
  /^data-(gap|columns|align|justify|controls|effect|snap|auto-height|status|variant|attention|activated-label|ticks|format)$/;

const places: Record<string, string> = {
  "data-status":
    "a timeline entry, a card, an <aside>, a <mark>, a <button>, a <tr>, a <details> or a <meter>",
  "data-label-status": "an element with data-status",
  "data-variant": "a <button>, a link, a <mark>, or an <article>, <section>, <aside> or <form>",
  "data-format": "a <time> or a <data>",
  copy: "the element that has data-copy",
  "theme-toggle": "a button with data-theme-toggle",
  "card-list": "an element with a <template> child and data-src or data-items",
  "slide-accept": "an element with data-slide-accept",
  "scroll-safe": "an input with data-scroll-safe",
};

function misplaced(element: Element, name: string): string {
  const owners = definitions.filter((known) => known.name === name).map(({ pattern }) => pattern);
  const hosts = owners.filter((owner) => layouts.includes(owner)).map((owner) => `"${owner}"`);
  const horizontal =
    isTimeline(element) && owners.includes("reel") ? ' or "timeline horizontal"' : "";
  return `${name} does nothing here. It belongs on ${places[name] ?? places[owners[0]!] ?? `data-layout=${hosts.join(" or ")}${horizontal}`}.`;
}

/** Why a setting has no effect beside the others on its element. */
function overruled(element: Element, name: string): string | undefined {
  const value = (other: string): string | undefined => attribute(element, other);
  if (!patternsOf(element).includes("reel")) return undefined;
  if (name === "data-wheel-speed" && !isOn(value("data-wheel")))
    return "without data-wheel. Add that";
  if (name === "data-auto-height" && tokensOf(element).includes("vertical"))
    return "on a vertical reel. Set --pw-height";
  if (/^data-(effect|columns)$/.test(name) && isTimeline(element))
    return 'on a timeline. Use data-layout="reel"';
  return undefined;
}

type Finding = string | [message: string, Mend] | undefined;

function unknownName(
  name: string,
  value: string,
  usable: Attribute[],
  hasPattern: boolean,
): Finding {
  const names = hasPattern ? usable.map((known) => known.name) : [];
  if (!name.startsWith("data-")) {
    const isForgotten =
      /^(gap|columns|loop|autoplay|controls|effect|snap|ticks)$/.test(name) &&
      names.includes(`data-${name}`);
    return isForgotten || /^(slide-accept|scroll-safe)$/.test(name)
      ? [`Write data-${name}, with data- in front.`, { name: `data-${name}` }]
      : undefined;
  }
  if (
    /^data-(direction|orientation|axis|vertical|horizontal|alternate|reverse|deck)$/.test(name) &&
    hasPattern
  ) {
    return `There is no ${name}. Add the word to data-layout, as in "reel vertical" or "timeline horizontal".`;
  }
  // Many short words are one letter apart, so the value must fit too.
  const fitting = hasPattern
    ? usable.flatMap((known) => (isValid(known, value) ? known.name : []))
    : [];
  const better =
    guessed(name.slice(5), nameGuesses, (ours) => names.includes(ours)) ??
    misspelt(name, [...fitting, ...unmistakable]);
  const message = `There is no ${name}. Write ${better}.`;
  return (
    better &&
    ([...fitting, ...unmistakable].includes(better) ? [message, { name: better }] : message)
  );
}

/** Other libraries have these attributes too, so they are no sign that the rest of an element is meant for us. */
const isEveryday = (pattern: string): boolean =>
  /^(filter|copy|lightbox|theme-toggle|scroller|menu|toc|number)$/.test(pattern);

function problemWith(
  element: Element,
  written: string,
  value: string,
  usable: Attribute[],
): Finding {
  const patterns = patternsOf(element);
  const hasPattern = patterns.some((name) => !isEveryday(name));
  const isAlias =
    patterns.includes(element.tagName) &&
    patternNamed(element.tagName).tag &&
    usable.some((known) => known.name === `data-${written}`);
  const name = isAlias ? `data-${written}` : written;
  const known = usable.find((candidate) => candidate.name === name);
  if (!ourNames.has(name)) return unknownName(name, value, usable, hasPattern);
  if (isPlaceholder(value)) return undefined;

  if (known) {
    const reason = overruled(element, name);
    if (isValid(known, value)) return reason && `${name} does nothing ${reason}.`;
    const better = corrected(known, value);
    const status =
      name === "data-variant" &&
      /^(info|success|warning|danger)$/i.test(value) &&
      `data-status="${value}"`;
    const isShared = /^data-(theme|status|variant)$/.test(name);
    if (
      isShared &&
      (mayBeForeign(element) ||
        (name === "data-theme" && !better && !/^(auto|system)$/i.test(value)))
    )
      return undefined;
    const message = `${written}=${quote(value)} is not valid. ${better || status ? `Write ${status || `"${better}"`}` : `Use ${describeValues(known)}`}.`;
    return status
      ? [message, { name: "data-status" }]
      : better
        ? [message, { value: better }]
        : message;
  }

  const elsewhere = definitions.find((candidate) => candidate.name === name);
  // It also works on a part of an item. And until the layout is spelt right, its settings can't be judged.
  if (
    !elsewhere ||
    name === "data-drag" ||
    (!hasPattern && attribute(element, "data-layout") !== undefined)
  )
    return undefined;
  const isOursHere =
    hasPattern &&
    (!mayBeForeign(element) || isValid(elsewhere, value)) &&
    !/^data-(src|items|key|path|label|disabled)$/.test(name);
  const looksOurs = suggestive.test(name) && !mayBeForeign(element) && isValid(elsewhere, value);
  return isOursHere || looksOurs ? misplaced(element, name) : undefined;
}

export const checkAttributes: Rule = ({ elements }, { report, warn }) => {
  for (const element of elements) {
    if (!element.attrs.some(({ name }) => name.includes("-")) && !element.tagName.includes("-"))
      continue;
    const usable = attributesFor(element);
    for (const { name, value } of element.attrs) {
      const problem = problemWith(element, name, value, usable);
      if (typeof problem === "string") report(element, name, problem);
      else if (problem) report(element, name, ...problem);
      // As Vanilla Breeze spells its settings.
      const shorter =
        !problem &&
        name.startsWith("data-layout-") &&
        usable.find(
          (known) => known.name === name.replace("-layout", "") && patternsOf(element).length > 0,
        );
      if (shorter)
        warn(
          element,
          name,
          `There is no ${name}. Write ${shorter.name}.`,
          isValid(shorter, value) ? { name: shorter.name } : undefined,
        );
    }
  }
};
