// The parts of a page that expect certain elements inside them.

import { lookUses } from "../../vocabulary/looks.ts";
import { tokensOf } from "../markup/hosts.ts";
import type { Report, Rule } from "./rule.ts";
import { matcher } from "../html/select.ts";
import { itemsOf } from "./structure.ts";
import { attribute, childrenOf, wordsOf, type Element } from "../html/tree.ts";

const isFoldingMenu = matcher(":is(header,aside)>button[popovertarget]+nav[popover]");
const isChoice = matcher("[type=radio i],[type=checkbox i]");

function checkTabs(element: Element, warn: Report): void {
  const panels = itemsOf(element);
  const [first] = panels;
  const stray = panels.find(({ tagName }) => tagName !== "details");
  const names = new Set(panels.map((panel) => attribute(panel, "name")));
  if (stray)
    warn(
      stray,
      "",
      "Each child of tabs is a <details name> with a <summary>. For links, put the layout on a <nav>.",
    );
  else if (names.size > 1 || names.has(undefined))
    warn(
      element,
      "data-layout",
      "Give each <details> in these tabs the same name, so that one closes when another opens.",
    );
  else if (first && !panels.some((panel) => attribute(panel, "open") !== undefined))
    warn(first, "", "Add open to the tab that shows first, for readers with no script.");
}

function checkLayout(element: Element, warn: Report): void {
  const { tagName } = element;
  const tokens = tokensOf(element);
  const wanted = { stats: "dl", pairs: "dl", breadcrumb: "nav", pagination: "nav" };
  for (const [token, tag] of Object.entries(wanted))
    if (tokens.includes(token) && tagName !== tag)
      warn(element, "data-layout", `data-layout="${token}" belongs on a <${tag}>.`);
  if (tokens.includes("tabs") && tagName !== "nav") checkTabs(element, warn);
  const loose =
    tokens.includes("stats") && itemsOf(element).find((item) => /^d[td]$/.test(item.tagName));
  if (loose) warn(loose, "", "Put each tile's <dt> and <dd> in a <div>.");
  const wrapped =
    tokens.includes("joined") &&
    itemsOf(element).find(
      (item) =>
        item.tagName === "label" && !childrenOf(element).concat(childrenOf(item)).some(isChoice),
    );
  if (wrapped)
    warn(
      wrapped,
      "",
      "Put this <label> before the joined control, and point to its field with for.",
    );
}

function checkDesign(element: Element, warn: Report): void {
  const chosen = wordsOf(attribute(element, "data-look")).filter((word) =>
    Object.hasOwn(lookUses, word),
  );
  if (chosen.length > 1)
    warn(
      element,
      "data-look",
      `An element can have one look, and this has ${chosen.join(" and ")}.`,
    );
  const change = wordsOf(attribute(element, "data-change"));
  if (change.includes("bad") && !change.includes("up") && !change.includes("down"))
    warn(element, "data-change", '"bad" does nothing alone. Write "up bad" or "down bad".');
}

export const checkParts: Rule = ({ elements }, { warn }) => {
  for (const element of elements) {
    if (attribute(element, "data-layout") !== undefined) checkLayout(element, warn);
    checkDesign(element, warn);
    const isMenu =
      element.tagName === "nav" &&
      attribute(element, "popover") !== undefined &&
      element.parentNode?.nodeName === "header";
    if (isMenu && !isFoldingMenu(element))
      warn(
        element,
        "popover",
        "Put a <button popovertarget> just before this menu, or a phone can't open it.",
      );
  }
};
