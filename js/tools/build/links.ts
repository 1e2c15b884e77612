// The edits that link a page to the stylesheet and to the scripts that it needs.

import { escapeHtml, type Edit } from "../html/source.ts";
import type { Assets } from "./assets.ts";
import type { Plan } from "./plan.ts";

const hasFile = ({ links, has }: Plan, name: string): boolean =>
  has.has(name) || links.some((link) => link.name === name);

/** The stylesheet that the build must make for this page, if any. */
export function sheetsOf(plan: Plan): string[] {
  const linked = plan.links.flatMap(({ name }) => (name.endsWith(".css") ? name : []));
  return linked.length > 0 ||
    plan.headEnd === undefined ||
    hasFile(plan, "plainweave.css") ||
    hasFile(plan, "layouts.css")
    ? linked
    : ["plainweave.css"];
}

/** A wide table reads well with no script, so that alone brings none, unless the author has asked for one. */
export const needsScript = (plan: Plan, kept: string[]): boolean =>
  kept.length > 0 ||
  [...plan.needs].some((need) => need !== "scroller" || hasFile(plan, "auto.js"));

/** A phone never fetches the drag, and a list may never meet CSV. */
const isPreloaded = (need: string): boolean => need !== "reel-drag" && need !== "csv";

export function linkEdits(
  plan: Plan,
  kept: string[],
  { publish, filesFor }: Assets,
  folderUrl: string,
): Edit[] {
  const urlOf = (name: string): string => escapeHtml(folderUrl + publish(name));
  const isScripted = needsScript(plan, kept);
  const usesModules = isScripted && !hasFile(plan, "plainweave.js") && !plan.has.has("auto.js");
  const edits = plan.links.map(({ name, edit: [start, end, text], removal }): Edit =>
    name === "auto.js" && !isScripted
      ? removal
      : [start, end, text.replace("?", () => urlOf(name))],
  );
  if (plan.headEnd === undefined) return edits;

  const preloads = usesModules
    ? new Set([...plan.needs].toSorted().filter(isPreloaded).flatMap(filesFor))
    : [];
  const tags = [
    ...(plan.needs.has("theme-toggle") && !hasFile(plan, "theme.js")
      ? [`<script src="${urlOf("theme.js")}" data-plainweave></script>`]
      : []),
    ...sheetsOf(plan).flatMap((name) =>
      hasFile(plan, name) ? [] : `<link rel="stylesheet" href="${urlOf(name)}" data-plainweave>`,
    ),
    ...(usesModules && !hasFile(plan, "auto.js")
      ? [`<script type="module" src="${urlOf("auto.js")}" data-plainweave></script>`]
      : []),
    ...[...preloads].map(
      (name) => `<link rel="modulepreload" href="${urlOf(name)}" data-plainweave>`,
    ),
  ];
  return [...edits, [plan.headEnd, plan.headEnd, tags.map((tag) => plan.lineEnd + tag).join("")]];
}
