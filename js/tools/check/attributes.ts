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
import { isTextFormat } from "./formats.ts";
import { isPlaceholder, quote, type Mend, type Report, type Rule } from "./rule.ts";
import { guessed, misspelt } from "../markup/spelling.ts";
import { attribute, type Element } from "../html/tree.ts";
import { corrected, describeValues, isValid } from "./values.ts";

const definitions = vocabulary.flatMap(({ name: pattern, attributes = [] }) =>
  attributes.flatMap((known) => (known.on ? [] : { pattern, ...known })),
);

/** Names that are ours wherever they stand. */
const unmistakable = ["data-layout", "data-slide-accept", "data-scroll-safe", "data-unstyled"];

/** Even on an element with no pattern, one of these with one of our values is probably meant for us. */
const suggestive =
  /^data-(gap|columns|align|justify|controls|effect|snap|auto-height|status|variant|attention|activated-label|ticks|format)$/;

/** Where an attribute belongs, by its name or else by the name of its pattern. */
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
  const [owner = ""] = owners;
  const place = places[name] ?? places[owner] ?? `data-layout=${hosts.join(" or ")}${horizontal}`;
  return `${name} does nothing here. It belongs on ${place}.`;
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

interface Finding {
  message: string;
  mend?: Mend;
}

/** An element, and what is known of it. */
interface Host {
  element: Element;
  patterns: string[];
  /** Whether it has a pattern that shows that its other attributes are meant for us too. */
  isOurs: boolean;
  /** The attributes that have an effect on it. */
  usable: Attribute[];
}

/** Other libraries have these patterns' attributes too. */
const isEveryday = (pattern: string): boolean =>
  /^(filter|copy|lightbox|theme-toggle|scroller|menu|toc|number)$/.test(pattern);

function hostOf(element: Element): Host {
  const patterns = patternsOf(element);
  const isOurs = patterns.some((name) => !isEveryday(name));
  return { element, patterns, isOurs, usable: attributesFor(element) };
}

const usableNamed = ({ usable }: Host, name: string): Attribute | undefined =>
  usable.find((known) => known.name === name);

/** Our own tags take their settings without data- too. */
function fullName(host: Host, written: string): string {
  const { tagName } = host.element;
  const isOurTag = host.patterns.includes(tagName) && patternNamed(tagName).tag;
  return isOurTag && usableNamed(host, `data-${written}`) ? `data-${written}` : written;
}

function forgottenPrefix(host: Host, name: string): Finding | undefined {
  const isSetting =
    /^(gap|columns|loop|autoplay|controls|effect|snap|ticks)$/.test(name) &&
    host.isOurs &&
    usableNamed(host, `data-${name}`);
  if (!isSetting && !/^(slide-accept|scroll-safe)$/.test(name)) return undefined;
  return { message: `Write data-${name}, with data- in front.`, mend: { name: `data-${name}` } };
}

const layoutWord = /^data-(direction|orientation|axis|vertical|horizontal|alternate|reverse|deck)$/;

function unknownName(host: Host, name: string, value: string): Finding | undefined {
  if (!name.startsWith("data-")) return forgottenPrefix(host, name);
  if (host.isOurs && layoutWord.test(name)) {
    const advice = 'Add the word to data-layout, as in "reel vertical" or "timeline horizontal".';
    return { message: `There is no ${name}. ${advice}` };
  }
  const candidates = host.isOurs ? host.usable : [];
  // Many short words are one letter apart, so the value must fit too.
  const fitting = candidates.filter((known) => isValid(known, value)).map((known) => known.name);
  const sure = [...fitting, ...unmistakable];
  const isCandidate = (ours: string): boolean => candidates.some((known) => known.name === ours);
  const better =
    guessed(name.slice("data-".length), nameGuesses, isCandidate) ?? misspelt(name, sure);
  if (!better) return undefined;
  const message = `There is no ${name}. Write ${better}.`;
  return sure.includes(better) ? { message, mend: { name: better } } : { message };
}

/** Other libraries use data-theme, data-status and data-variant, with values of their own. */
function mayBeForeignValue(element: Element, known: Attribute, value: string): boolean {
  if (!/^data-(theme|status|variant)$/.test(known.name)) return false;
  if (mayBeForeign(element)) return true;
  return known.name === "data-theme" && !corrected(known, value) && !/^(auto|system)$/i.test(value);
}

function wrongValue(
  element: Element,
  known: Attribute,
  written: string,
  value: string,
): Finding | undefined {
  if (mayBeForeignValue(element, known, value)) return undefined;
  const fault = `${written}=${quote(value)} is not valid.`;
  if (known.name === "data-variant" && /^(info|success|warning|danger)$/i.test(value))
    return { message: `${fault} Write data-status="${value}".`, mend: { name: "data-status" } };
  const better = corrected(known, value);
  if (better) return { message: `${fault} Write "${better}".`, mend: { value: better } };
  return { message: `${fault} Use ${describeValues(known)}.` };
}

/** Judges one of our attributes on an element that has no use for it. */
function wrongPlace({ element, isOurs }: Host, name: string, value: string): Finding | undefined {
  const known = definitions.find((candidate) => candidate.name === name);
  // data-drag also works on any part of a reel's item.
  if (!known || name === "data-drag") return undefined;
  // Until a layout is spelt right, its settings can't be judged.
  if (!isOurs && attribute(element, "data-layout") !== undefined) return undefined;

  const isPlain = !mayBeForeign(element);
  const hasOurValue = isValid(known, value);
  const isCommonName = /^data-(src|items|key|path|label|disabled)$/.test(name);
  const isOursByElement = isOurs && !isCommonName && (isPlain || hasOurValue);
  const isOursByName = suggestive.test(name) && isPlain && hasOurValue;
  return isOursByElement || isOursByName ? { message: misplaced(element, name) } : undefined;
}

function problemWith(host: Host, written: string, value: string): Finding | undefined {
  const name = fullName(host, written);
  if (!ourNames.has(name)) return unknownName(host, name, value);
  // The rule about formats says where "text" belongs.
  if (isPlaceholder(value) || isTextFormat(name, value)) return undefined;
  const known = usableNamed(host, name);
  if (!known) return wrongPlace(host, name, value);
  if (!isValid(known, value)) return wrongValue(host.element, known, written, value);
  const reason = overruled(host.element, name);
  return reason ? { message: `${name} does nothing ${reason}.` } : undefined;
}

/** Vanilla Breeze, a like system, spells a setting as data-layout-gap. */
function checkLongSpelling(host: Host, name: string, value: string, warn: Report): void {
  if (!name.startsWith("data-layout-") || host.patterns.length === 0) return;
  const known = usableNamed(host, name.replace("-layout", ""));
  if (!known) return;
  const mend = isValid(known, value) ? { name: known.name } : undefined;
  warn(host.element, name, `There is no ${name}. Write ${known.name}.`, mend);
}

export const checkAttributes: Rule = ({ elements }, { report, warn }) => {
  for (const element of elements) {
    if (!element.attrs.some(({ name }) => name.includes("-")) && !element.tagName.includes("-"))
      continue;
    const host = hostOf(element);
    for (const { name, value } of element.attrs) {
      const problem = problemWith(host, name, value);
      if (problem) report(element, name, problem.message, problem.mend);
      else checkLongSpelling(host, name, value, warn);
    }
  }
};
