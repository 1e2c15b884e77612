// The edits that link a page to the stylesheet and to the scripts that it needs.

import { escapeHtml, fill, type Edit } from "../html/source.ts";
import { fontsSheet, ourSheets } from "../markup/our-files.ts";
import { integrityOf, type Assets } from "./assets.ts";
import type { Link, Plan } from "./plan.ts";

export const hasFile = ({ links, has }: Plan, name: string): boolean =>
  has.has(name) || links.some((link) => link.name === name);

/** The stylesheet that the build must make for this page, if any. */
export function sheetsOf(plan: Plan): string[] {
  const linked = plan.links.flatMap(({ name }) => (ourSheets.includes(name) ? name : []));
  const hasSheet = ourSheets.some((name) => hasFile(plan, name));
  return hasSheet || plan.headEnd === undefined ? linked : ["plainweave.css"];
}

/** A wide table reads well with no script, so that alone brings none, unless the author has asked for one. */
export const needsScript = (plan: Plan, kept: string[]): boolean =>
  kept.length > 0 ||
  [...plan.needs].some((need) => need !== "scroller" || hasFile(plan, "auto.js"));

/** A phone never fetches the drag, and a list may never meet CSV. */
const isPreloaded = (need: string): boolean => need !== "reel-drag" && need !== "csv";

/** Points one of the author's own links at the published file. */
function relink({ name, address, integrity }: Link, assets: Assets, folderUrl: string): Edit[] {
  const asset = assets.publish(name);
  const edits = [fill(address, folderUrl + asset.name)];
  return integrity ? [...edits, fill(integrity, integrityOf(asset))] : edits;
}

/** The tags that the page lacks. */
function newTags(plan: Plan, isScripted: boolean, assets: Assets, folderUrl: string): string[] {
  const urlOf = (name: string): string => escapeHtml(folderUrl + assets.publish(name).name);
  const tags: string[] = [];
  if (plan.needs.has("theme-toggle") && !hasFile(plan, "theme.js"))
    tags.push(`<script src="${urlOf("theme.js")}" data-plainweave></script>`);
  for (const name of [...sheetsOf(plan), ...(plan.needsFonts ? [fontsSheet] : [])])
    if (!hasFile(plan, name))
      tags.push(`<link rel="stylesheet" href="${urlOf(name)}" data-plainweave>`);

  const usesModules = isScripted && !hasFile(plan, "plainweave.js") && !plan.has.has("auto.js");
  if (!usesModules) return tags;
  if (!hasFile(plan, "auto.js"))
    tags.push(`<script type="module" src="${urlOf("auto.js")}" data-plainweave></script>`);
  const preloads = [...plan.needs].toSorted().filter(isPreloaded).flatMap(assets.filesFor);
  for (const name of new Set(preloads))
    tags.push(`<link rel="modulepreload" href="${urlOf(name)}" data-plainweave>`);
  return tags;
}

export function linkEdits(plan: Plan, kept: string[], assets: Assets, folderUrl: string): Edit[] {
  const isScripted = needsScript(plan, kept);
  const edits = plan.links.flatMap((link) =>
    link.name === "auto.js" && !isScripted && link.removal
      ? [link.removal]
      : relink(link, assets, folderUrl),
  );
  if (plan.headEnd === undefined) return edits;
  const lines = newTags(plan, isScripted, assets, folderUrl).map((tag) => plan.lineEnd + tag);
  return [...edits, [plan.headEnd, plan.headEnd, lines.join("")]];
}
