// The parts of a page that expect certain elements inside them.

import { tokensOf } from "./hosts.ts";
import type { Report, Rule } from "./rule.ts";
import { matcher } from "./select.ts";
import { itemsOf } from "./structure.ts";
import { attribute, childrenOf, type Element } from "./tree.ts";

const isFoldingMenu = matcher(":is(header,aside)>button[popovertarget]+nav[popover]");
const isChoice = matcher("[type=radio i],[type=checkbox i]");

function checkTabs(element: Element, report: Report): void {
  const panels = itemsOf(element);
  const stray = panels.find(({ tagName }) => tagName !== "details");
  const names = new Set(panels.map((panel) => attribute(panel, "name")));
  if (stray) report(stray, "", "Each child of tabs is a <details name> with a <summary>. For links, put the layout on a <nav>.");
  else if (names.size > 1 || names.has(undefined)) report(element, "data-layout", "Give each <details> in these tabs the same name, so that one closes when another opens.");
  else if (panels.length > 0 && !panels.some((panel) => attribute(panel, "open") !== undefined)) report(panels[0]!, "", "Add open to the tab that shows first, for readers with no script.");
}

function checkLayout(element: Element, report: Report): void {
  const [tokens, { tagName }] = [tokensOf(element), element];
  const wanted = { stats: "dl", pairs: "dl", breadcrumb: "nav", pagination: "nav" };
  for (const [token, tag] of Object.entries(wanted)) if (tokens.includes(token) && tagName !== tag) report(element, "data-layout", `data-layout="${token}" belongs on a <${tag}>.`);
  if (tokens.includes("tabs") && tagName !== "nav") checkTabs(element, report);
  const loose = tokens.includes("stats") && itemsOf(element).find((item) => /^d[td]$/.test(item.tagName));
  if (loose) report(loose, "", "Put each tile's <dt> and <dd> in a <div>.");
  const wrapped = tokens.includes("joined") && itemsOf(element).find((item) => item.tagName === "label" && !childrenOf(element).concat(childrenOf(item)).some(isChoice));
  if (wrapped) report(wrapped, "", "Put this <label> before the joined control, and point to its field with for.");
}

export const checkParts: Rule = ({ elements }, report) => {
  for (const element of elements) {
    if (attribute(element, "data-layout") !== undefined) checkLayout(element, report);
    const isMenu = element.tagName === "nav" && attribute(element, "popover") !== undefined && element.parentNode?.nodeName === "header";
    if (isMenu && !isFoldingMenu(element)) report(element, "popover", "Put a <button popovertarget> just before this menu, or a phone can't open it.");
  }
};
